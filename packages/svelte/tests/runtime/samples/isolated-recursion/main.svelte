<svelte:template name="Down" isolated>
	<script>
		export let from;
	</script>

	<b>{from}</b>
	{#if from > 1}<svelte:self from={from - 1} />{:else if from > 0}<Down from={0} />{/if}
</svelte:template>

<Down from={2} />
