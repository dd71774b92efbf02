<svelte:template name="mark"><b>outer</b></svelte:template>

<svelte:template name="Mark"><b>Outer</b></svelte:template>

<svelte:template name="Both"><svelte:component this="mark" /><Mark /></svelte:template>

<div>
	<svelte:template name="mark"><i>inner</i></svelte:template>
	<svelte:template name="Mark"><i>Inner</i></svelte:template>
	<svelte:component this="mark" /><Mark /><Both />
</div>

<svelte:component this="mark" />
