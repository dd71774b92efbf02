<script module>export { Row };</script>
<svelte:template name="Row" export></svelte:template>
