<script>
	let { total = $bindable(0) } = $props();
	let cart = $state({ items: [] });
</script>

<svelte:template name="Stepper">
	{let { value = $bindable(), list = $bindable() } = $props()}
	<button onclick={() => list.push(++value)}>{value}</button>
</svelte:template>

<svelte:template name="row">
	{let { amount = $bindable(), list = $bindable() } = $props()}
	<Stepper bind:value={amount} bind:list />
</svelte:template>

<svelte:component this="row" bind:amount={() => total, (next) => (total = next * 2)} bind:list={cart.items} />
<p>{total} {cart.items.length}</p>
