<script>let { count } = $props();</script>
<svelte:template name="Count">{$count}</svelte:template>
<svelte:template name="Row" export><Count /></svelte:template>
