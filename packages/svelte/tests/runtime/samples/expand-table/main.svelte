<script>
	let rows = $state([{ id: 1, price: 5 }]);
</script>

<svelte:template name="Cell" let:label let:value><td class="cell"><b>{label}</b> {value}</td></svelte:template>

<svelte:template name="Row" let:row>
	<tr><Cell label="id" value={row.id} /><Cell label="price" value={row.price} /></tr>
</svelte:template>

<button onclick={() => (rows[0].price++, rows.push({ id: 2, price: 7 }))}>change</button>
<table><tbody>{#each rows as row (row.id)}<Row {row} />{/each}</tbody></table>
