<svelte:template name="Twice"><slot /><slot /></svelte:template>

<div><Twice><p>twice</p></Twice></div>

<style>
	p + p {
		order: 2;
	}
</style>
