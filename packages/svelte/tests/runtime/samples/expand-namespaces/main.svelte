<svelte:template name="Dot" let:r><circle {r} /></svelte:template>
<svelte:template name="Link"><a href="#top">top</a></svelte:template>
<svelte:template name="Canvas"><svg><slot /></svg></svelte:template>

<svg><Dot r={1} /><foreignObject><Link /></foreignObject></svg>
<Canvas><rect /><Dot r={2} /></Canvas>
