<svelte:options immutable />

<script>
	export let user;
</script>

<p>{user.name}</p>
