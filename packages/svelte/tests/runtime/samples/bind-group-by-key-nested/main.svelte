<script>
	let rows = $state([{ id: 1, x: [], y: [] }]);
</script>

<svelte:template name="Card" let:id>
	{let form = $state({ x: [], y: [] })}

	<svelte:template name="Box" let:key let:value>
		<input type="checkbox" id="{id}{key}{value}" {value} bind:group={form[key]} />
	</svelte:template>

	<Box key="x" value="a" /><Box key="x" value="b" /><Box key="y" value="c" />
	<b>{form.x}|{form.y}</b>
</svelte:template>

<Card id="one" /><Card id="two" />

{#each rows as row (row.id)}
	<svelte:template name="Cell" let:key let:value>
		<input type="checkbox" id="{key}{value}{row.id}" {value} bind:group={row[key]} />
	</svelte:template>

	<Cell key="x" value="a" /><Cell key="x" value="b" /><Cell key="y" value="c" />
	<p>{row.x}|{row.y}</p>
{/each}

<button onclick={() => rows.unshift({ id: 2, x: [], y: [] })}>add</button>
