<svelte:template name="Term"><dt>term</dt></svelte:template>
<svelte:template name="Text"><dd>text</dd></svelte:template>

<dl><Term /><Text /></dl>

<style>
	dt + dd { color: red; }
</style>
