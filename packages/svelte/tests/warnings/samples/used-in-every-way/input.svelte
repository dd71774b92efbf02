<script module>
	export { Exported };
</script>

<script>
	import List from './List.svelte';

	let Bound = $state();
	console.log(InScript);
</script>

<svelte:template name="Exported">text</svelte:template>
<svelte:template name="InScript">text</svelte:template>
<svelte:template name="AsProp"><svelte:component this="by-string" /></svelte:template>
<svelte:template name="by-string">text</svelte:template>
<svelte:template name="ByIsolated">text</svelte:template>
<svelte:template name="Alone" isolated><ByIsolated /></svelte:template>
<svelte:template name="bound" bind:this={Bound}>text</svelte:template>

<List cell={AsProp}><svelte:template name="row">text</svelte:template></List>
<Alone />
