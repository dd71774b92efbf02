<script>
	export let rows = [{ n: 1, cells: [{ n: 1 }] }];

	let names = ['a'];
	let pairs = [{ left: 1 }];
</script>

{#each rows as row, i (i)}
	<svelte:template name="Row" let:rows>
		<button id="row" onclick={() => row.n++}>{rows}</button>
		{#each row.cells as cell, j (j)}<button id="cell" onclick={() => cell.n++}>cell</button>{/each}
	</svelte:template>
	<Row rows="text" />
{/each}

{#each names as name, i (i)}
	<svelte:template name="Name" let:names><input bind:value={name} title={names} /></svelte:template>
	<Name names="text" />
{/each}

{#each pairs as { left }, i (i)}
	<svelte:template name="Pair" let:pairs>
		<button id="pair" onclick={() => (left += 1)}>{pairs}</button>
	</svelte:template>
	<Pair pairs="text" />
{/each}

<p>{rows[0].n} {rows[0].cells[0].n} {names[0]} {pairs[0].left}</p>
