<script>
	export let size = 's';
	let picked = [];
	let rows = [{ tags: [] }, { tags: [] }];
</script>

<svelte:template name="Box" let:value>
	<input type="checkbox" id={value} {value} bind:group={picked} />
</svelte:template>

<svelte:template name="Size" let:value>
	<input type="radio" name="size" id={value} {value} bind:group={size} />
</svelte:template>

<form>
	<Box value="a" /><Box value="b" />
	<input type="checkbox" id="c" value="c" bind:group={picked} />
	<Size value="s" /><Size value="m" />
</form>

{#each rows as row, i (i)}
	<svelte:template name="Cell" let:value>
		<input type="checkbox" id="{value}{i}" {value} bind:group={row.tags} />
	</svelte:template>
	<Cell value="x" /><Cell value="y" />
{/each}

<p>{picked}|{size}|{rows.map(({ tags }) => tags).join(';')}</p>
