<div>
	<svelte:template name="Row">one</svelte:template>
	<svelte:template name={'Row'}>two</svelte:template>
</div>
