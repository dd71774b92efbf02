<svelte:options runes={false} />

<svelte:template name="Link"><a {...$$restProps}>{$$props.title}</a></svelte:template>

<Link href="#top" title="top" />
