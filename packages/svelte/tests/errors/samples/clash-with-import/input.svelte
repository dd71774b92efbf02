<script>
	import Row from './Row.svelte';
</script>

<svelte:template name="Row">text</svelte:template>
