<svelte:options runes={false} />

<svelte:template name="Inner">
	<p><slot>inner fallback</slot> {Object.keys($$slots).join()}</p>
</svelte:template>

<Inner />
<Inner>passed on: <slot /></Inner>
<p>{Object.keys($$slots).sort().join()}</p>
<slot name="extra" />
