<script>
	export let text;
</script>

<svelte:template name="Row">
	{$effect(() => console.log(text))}
</svelte:template>
