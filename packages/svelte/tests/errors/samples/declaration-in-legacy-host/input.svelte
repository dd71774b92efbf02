<script>
	export let title;
</script>

<svelte:template name="Row">{const text = title}{text}</svelte:template>
