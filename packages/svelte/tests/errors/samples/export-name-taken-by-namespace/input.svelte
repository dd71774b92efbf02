<script module>export * as Row from "./row.js";</script>
<svelte:template name="Row" export></svelte:template>
