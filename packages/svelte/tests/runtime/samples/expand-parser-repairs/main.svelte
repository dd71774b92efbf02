<svelte:template name="Block"><div>block</div></svelte:template>
<svelte:template name="Row"><tr><td>row</td></tr></svelte:template>
<svelte:template name="Link"><a href="#inner">inner</a></svelte:template>
<svelte:template name="Text"><p><slot /></p></svelte:template>

<p id="block"><span><Block /></span></p>
<table><Row /></table>
<a href="#outer"><Link /></a>
<Text><ul id="list"></ul></Text>
