<script>
	import { writable } from 'svelte/store';

	const count = writable(0);
</script>

<svelte:template name="Hoisted">
	{let count = $state(1)}
	<b onclick={() => (count = 2)} role="presentation">{count}</b>
</svelte:template>

<svelte:template name="Outer" let:votes>
	<svelte:template name="Inner">
		{#if true}
			{let votes = $state(1)}
			<i onclick={() => (votes = 2)} role="presentation">{votes}</i>
		{/if}
	</svelte:template>

	<Inner />
	<button onclick={() => $votes++}>{$votes}</button>
</svelte:template>

<Hoisted />
<Outer votes={count} />
<p>{$count}</p>
