<script module>const a = 1; export { a as Row };</script>
<svelte:template name="Row" export></svelte:template>
