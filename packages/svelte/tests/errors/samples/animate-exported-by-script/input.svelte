<script module>export { Row };</script>
<svelte:template name="Row"><li animate:flip></li></svelte:template>
