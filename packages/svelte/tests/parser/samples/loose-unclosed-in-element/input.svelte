<div><svelte:template name="Row"><b>text</b></div>
<p>after</p>
