<div><svelte:template name="inner">text</svelte:template></div>

<svelte:component this="inner" />
