<script module>export const Row = 1;</script>
<svelte:template name="Row" export></svelte:template>
