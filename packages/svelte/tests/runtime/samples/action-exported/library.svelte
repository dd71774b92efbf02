<svelte:template name="plain" action export let:text>
	<target title={text} />
</svelte:template>

<svelte:template name="alone" action export isolated>
	<script>
		let { text } = $props();
	</script>

	<target lang={text} />

	<style>
		target {
			color: rgb(1, 2, 3);
		}
	</style>
</svelte:template>
