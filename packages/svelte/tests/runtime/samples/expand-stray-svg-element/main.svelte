<svelte:template name="Shape"><circle r="1"></circle></svelte:template>
<svelte:template name="Sum"><mn>1</mn></svelte:template>
<svelte:template name="Note"><abbr>a</abbr></svelte:template>

<!-- Beside HTML, the parser makes HTML elements of <g> and <mrow>. In <svg>, it makes SVG of <dfn>. -->
<div>
	<g><Shape /></g>
	<mrow><Sum /></mrow>
	<svg><dfn><Note /></dfn></svg>
</div>
