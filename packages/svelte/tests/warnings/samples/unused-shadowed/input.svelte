<svelte:template name="Row">outer</svelte:template>

<div>
	<svelte:template name="Row">inner</svelte:template>
	<Row />
</div>
