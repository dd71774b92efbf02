<svelte:template name="Spaced" isolated>
	<svelte:options preserveWhitespace runes={false} />
	<p> a  b </p>
</svelte:template>

<svelte:template name="Shape" isolated>
	<svelte:options namespace="svg" />
	<svelte:element this={'circle'} />
</svelte:template>

<Spaced />
<p> a  b </p>
<svg><Shape /></svg>
