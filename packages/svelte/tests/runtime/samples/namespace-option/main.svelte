<svelte:template name="Shape" let:tag>
	<svelte:options namespace="svg" />
	<svelte:element this={tag} class="svg" />
</svelte:template>

<svelte:template name="Raw" let:source>
	<svelte:options namespace="svg" />
	{@html source}
</svelte:template>

<svelte:template name="Group" let:tag>
	<svelte:options namespace="svg" />

	<svelte:template name="Inherits"><svelte:element this={tag} class="svg" /></svelte:template>

	<svelte:template name="Resets" let:tag>
		<svelte:options namespace="html" />
		<svelte:element this={tag} class="html" />
	</svelte:template>

	<Inherits />
	<foreignObject><Resets tag="p" /></foreignObject>
</svelte:template>

<svelte:template name="Term" let:tag>
	<svelte:options namespace="mathml" />
	<svelte:element this={tag} class="mathml">x</svelte:element>
</svelte:template>

<svelte:template name="Plain" let:tag><svelte:element this={tag} class="html" /></svelte:template>

<svg>
	<Shape tag="circle" />
	<Raw source='<rect class="svg" />' />
	<Group tag="line" />
</svg>
<math><Term tag="mi" /></math>
<Plain tag="b" />
