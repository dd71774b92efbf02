<script>
	let asking = $state(false);
	let drafts = $state(3);
</script>

<svelte:template name="Confirm" let:seconds let:onconfirm>
	{let dialog = $state()}
	{let waited = $state(0)}

	{$effect(() => {
		dialog.showModal();

		const timer = setInterval(() => {
			if (++waited >= seconds) dialog.close();
		}, 1000);

		return () => {
			clearInterval(timer);
			console.log('cleaned up');
		};
	})}

	<dialog bind:this={dialog} onclose={() => (asking = false)}>
		<form method="dialog">
			<p>Delete one of your {drafts} drafts?</p>
			<button>Cancel ({seconds - waited})</button>
			<button onclick={onconfirm}>Delete</button>
		</form>
	</dialog>
</svelte:template>

<p>Drafts: {drafts}</p>
<button onclick={() => (asking = true)} disabled={!drafts}>Delete a draft</button>

{#if asking}
	<Confirm seconds={60} onconfirm={() => drafts--} />
{/if}
