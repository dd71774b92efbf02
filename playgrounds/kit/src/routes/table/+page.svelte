<script lang="ts">
	import {
		createColumnHelper,
		createSortedRowModel,
		createTable,
		FlexRender,
		renderComponent,
		rowSortingFeature,
		tableFeatures
	} from '@tanstack/svelte-table';

	interface Product {
		name: string;
		cents: number;
	}

	const data: Product[] = [
		{ name: 'Kettle', cents: 4000 },
		{ name: 'Mug', cents: 800 },
		{ name: 'Teapot', cents: 2400 }
	];

	let discount = $state(0);
	let basket: string[] = $state([]);

	const features = tableFeatures({ rowSortingFeature, sortedRowModel: createSortedRowModel() });
	const helper = createColumnHelper<typeof features, Product>();

	const columns = helper.columns([
		helper.accessor('name', { header: 'Product' }),
		helper.accessor('cents', {
			header: ({ column }) => renderComponent(Sort, { column }),
			cell: ({ getValue }) => renderComponent(Price, { cents: getValue() })
		}),
		helper.display({
			id: 'pick',
			header: 'Basket',
			cell: ({ row }) => renderComponent(Pick, { name: row.original.name })
		})
	]);

	const table = createTable({ features, columns, data });
</script>

<svelte:head><title>Table</title></svelte:head>

<svelte:template name="Sort" let:column>
	<button onclick={() => column.toggleSorting()}>Price</button>
</svelte:template>

<svelte:template name="Price" let:cents>
	{const price = $derived((cents * (100 - discount)) / 10_000)}
	<span class={{ reduced: discount > 0 }}>€{price.toFixed(2)}</span>

	<style>
		.reduced {
			color: crimson;
		}
	</style>
</svelte:template>

<svelte:template name="Pick" let:name>
	<input type="checkbox" aria-label={name} value={name} bind:group={basket} />
</svelte:template>

<h1>Table</h1>

<label>Discount in % <input type="number" min="0" max="100" bind:value={discount} /></label>

<table>
	<thead>
		{#each table.getHeaderGroups() as group (group.id)}
			<tr>
				{#each group.headers as header (header.id)}
					<th><FlexRender {header} /></th>
				{/each}
			</tr>
		{/each}
	</thead>
	<tbody>
		{#each table.getRowModel().rows as row (row.id)}
			<tr>
				{#each row.getAllCells() as cell (cell.id)}
					<td><FlexRender {cell} /></td>
				{/each}
			</tr>
		{/each}
	</tbody>
</table>

<p role="status">In the basket: {basket.join(', ') || 'nothing'}</p>
<button onclick={() => (basket = [])}>Empty the basket</button>

<style>
	th,
	td {
		padding: 0.5rem 2rem 0 0;
		text-align: left;
	}
</style>
