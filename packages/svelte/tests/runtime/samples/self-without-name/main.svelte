<script>
	export let Down = undefined;
</script>

<svelte:template bind:this={Down} let:from>
	<b>{from}</b>
	{#if from > 0}<svelte:self from={from - 1} />{/if}
</svelte:template>

<Down from={1} />
