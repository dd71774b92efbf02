<svelte:options immutable />

<script>
	import File from './File.svelte';

	export let page = { user: { name: 'a' } };

	function mutate() {
		page.user.name = 'mutated';
		page = { ...page };
	}
</script>

<svelte:template name="Name" let:user><p>{user.name}</p></svelte:template>

<button id="mutate" on:click={mutate}>mutate</button>
<button id="replace" on:click={() => (page = { user: { name: 'b' } })}>replace</button>

<File user={page.user} />
<Name user={page.user} />
