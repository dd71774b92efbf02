<svelte:template name="Row" let:item>
	<li>{item}</li>
