<script>
	import Field from './Field.svelte';

	let value = $state(1);
	const views = [Total];
</script>

{let count = $state(2)}
{const double = $derived(count * 2)}

<svelte:template name="Total"><b>{count} {double}</b></svelte:template>

<Total />
<Field bind:value />
{#each views as View (View)}<View />{/each}
