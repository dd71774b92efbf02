<script>
	import * as stores from './stores.js';

	const host = stores.host;
</script>

<svelte:template name="Outer" let:outer>
	<svelte:template name="Inner" let:inner>
		{#each $host as row, i (i)}<button onclick={() => (row.n += 1)}>host</button>{/each}
		{#each $outer as row, i (i)}<i onclick={() => (row.n += 1)} role="presentation"></i>{/each}
		<b onclick={() => $inner++} role="presentation">{$inner}</b>
	</svelte:template>

	<svelte:template name="Shadow" let:outer><p>{$outer}</p></svelte:template>

	{#snippet first()}<p>{$outer[0].n}</p>{/snippet}

	{@render first()}
	<Inner inner={stores.inner} />
	<Inner inner={stores.inner} />
	<Shadow outer={stores.inner} />
</svelte:template>

<p>{$host[0].n}</p>
<Outer outer={stores.outer} />
