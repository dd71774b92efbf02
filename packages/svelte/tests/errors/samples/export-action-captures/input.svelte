<script>let { title } = $props();</script>
<svelte:template name="hint" action export><target {title} /></svelte:template>
