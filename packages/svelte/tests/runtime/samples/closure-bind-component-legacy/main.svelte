<script>
	import Source from './Source.svelte';

	export let value = undefined;
</script>

<svelte:template name="Control"><Source bind:value /></svelte:template>

<p>{value}</p>
<Control />
