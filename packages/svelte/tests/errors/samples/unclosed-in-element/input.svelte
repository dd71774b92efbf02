<div>
	<svelte:template name="Row">
		<p>text</p>
</div>
