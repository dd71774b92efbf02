<script>
	export let used;
	export let unused;
</script>

<svelte:template name="Row" let:unused>{used}{unused}{$$props.other}</svelte:template>

<Row />
