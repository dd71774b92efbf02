<script>
	import { writable } from 'svelte/store';

	const rows = writable([{ n: 1 }]);
	const own = writable('own');
</script>

{#each $rows as row, i (i)}
	<svelte:template name="Row" let:rows>
		<button onclick={() => (row.n += 1)}>{$rows}</button>
	</svelte:template>

	<Row rows={own} />
{/each}

<p>{$rows[0].n}</p>
