<script>
	import Age from './Age.svelte';

	let { data } = $props();
</script>

<!-- svelte-ignore ownership_invalid_mutation -->
<svelte:template bind:this={data.view}><i>view</i></svelte:template>

<!-- svelte-ignore ownership_invalid_binding -->
<Age bind:user={data.user}>
	<svelte:template name="Unit">years</svelte:template>
</Age>

<data.view />
