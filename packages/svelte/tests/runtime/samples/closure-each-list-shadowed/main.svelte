<script>
	import { writable } from 'svelte/store';

	const rows = writable([{ n: 1 }]);
	const own = writable([{ n: 10 }]);
</script>

{#each $rows as row, i (i)}
	<svelte:template name="Row" let:rows>
		{#each $rows as item, j (j)}
			<button id="host" onclick={() => row.n++}>{item.n}</button>
			<button id="own" onclick={() => item.n++}>own</button>
		{/each}
	</svelte:template>

	<Row rows={own} />
{/each}

<p>{$rows[0].n}</p>
