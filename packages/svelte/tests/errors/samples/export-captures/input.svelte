<script>let count = $state(0);</script>
<svelte:template name="Row" export>{count}</svelte:template>
