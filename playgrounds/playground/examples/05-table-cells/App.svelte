<script>
	import { grid } from './grid.js';

	const rows = [
		{ id: 'tea', name: 'Green tea', price: 4 },
		{ id: 'pot', name: 'Teapot', price: 25 }
	];

	const columns = [
		{ title: 'Product', cell: Product },
		{ title: 'Amount', cell: Amount }
	];

	let cart = $state({ tea: 2, pot: 0 });
	let total = $derived(rows.reduce((sum, row) => sum + row.price * cart[row.id], 0));
</script>

<svelte:template name="Product" let:row>
	<strong>{row.name}</strong>, €{row.price}
</svelte:template>

<svelte:template name="Amount" let:row>
	<button onclick={() => cart[row.id]++}>
		{cart[row.id]} in the cart
	</button>
</svelte:template>

<table {@attach grid(columns, rows)}></table>

<p>Total: €{total}</p>

<style>
	table {
		width: 100%;
		border-collapse: collapse;
		text-align: left;
	}

	table :global(:is(th, td)) {
		padding-block: 0.6rem;
		border-bottom: 1px solid #8885;
	}
</style>
