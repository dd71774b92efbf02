<script>
	export let user = null;
</script>

<svelte:template name="Greet" let:name>
	<button onclick={() => console.log(name)}>greet</button>
</svelte:template>

<Greet name={user.name} />
