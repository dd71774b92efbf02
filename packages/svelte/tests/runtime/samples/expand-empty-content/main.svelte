<script>
	import Box from './Box.svelte';

	let { entry = 1 } = $props();
</script>

<svelte:template name="Nothing"></svelte:template>
<svelte:template name="Wrapper"><Nothing /></svelte:template>
<svelte:template name="Row"><p><slot {entry}>fallback</slot></p></svelte:template>

<Row><Nothing /></Row>
<Box><Nothing /></Box>
<Box><Wrapper /></Box>
