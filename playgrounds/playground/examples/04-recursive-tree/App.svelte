<script>
	import { files } from './files.js';
</script>

<svelte:template name="Entry" let:name let:entries>
	{let open = $state(true)}

	<li>
		{#if entries}
			<button aria-expanded={open} onclick={() => (open = !open)}>
				{open ? '▾' : '▸'}
				{name}
			</button>

			<ul hidden={!open}>
				{#each entries as entry (entry.name)}
					<Entry {...entry} />
				{/each}
			</ul>
		{:else}
			{name}
		{/if}
	</li>
</svelte:template>

<ul>
	<Entry name="my-app" entries={files} />
</ul>

<style>
	ul {
		padding-left: 1.25rem;
		list-style: none;
		line-height: 1.9;
	}

	button {
		padding: 0;
		border: none;
		background: none;
		font-weight: bold;
	}
</style>
