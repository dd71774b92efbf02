<script>
	const api = {
		run() {
			console.log(this === api ? 'bound' : 'unbound');
		}
	};
</script>

<svelte:template name="Run" let:run><button onclick={() => run()}>run</button></svelte:template>

<Run run={api.run} />
