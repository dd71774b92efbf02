<script>
	let tags = $state(['a']);
</script>

<svelte:template name="Tags" let:tags let:onadd>
	{@const count = tags.length}
	<button class:many={count > 1} onclick={onadd}>{count}</button>
	{#if count > 1}
		{#each tags as tag (tag)}<i>{tag}</i>{/each}
	{:else}
		<b>few</b>
	{/if}
</svelte:template>

<div><Tags {tags} onadd={() => tags.push('b')} /></div>
