<p>before</p>
<svelte:template name="Row">
	<p>text</p>
