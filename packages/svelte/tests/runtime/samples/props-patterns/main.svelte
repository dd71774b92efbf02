<script>
	let user = $state({ name: 'Ada', address: { city: 'London' }, age: 36 });
</script>

<svelte:template name="User" let:user={{ name, address: { city }, ...others }} let:data-id={id}>
	<p>{id}: {name} of {city} {JSON.stringify(others)}</p>
</svelte:template>

<button onclick={() => ((user.address.city = 'Paris'), user.age++)}>move</button>
<User {user} data-id="7" />
