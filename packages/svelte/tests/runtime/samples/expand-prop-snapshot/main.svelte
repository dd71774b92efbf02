<script>
	// svelte-ignore non_reactive_update
	let plain = 'first';
	let open = $state(false);
</script>

<svelte:template name="Late" let:value>
	{#if open}<p>{value}</p>{/if}
</svelte:template>

<button onclick={() => ((plain = 'second'), (open = true))}>open</button>
<Late value={plain} />
<Late value={[plain].join()} />
