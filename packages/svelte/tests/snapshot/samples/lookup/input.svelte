<script>
	let { kind } = $props();
</script>

<svelte:template name="cell-text">text</svelte:template>
<svelte:template name="cell-money">money</svelte:template>

<svelte:component this="cell-{kind}" />
