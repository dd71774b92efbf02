<ul>
	<Item label="one" />
	<svelte:template name="Item" let:label><li>{label}</li></svelte:template>
	<Item label="two" />
</ul>

<ol>
	<svelte:template name="Item" let:label><li>{label}!</li></svelte:template>
	<svelte:component this="Item" label="three" />
</ol>

<svelte:element this={'section'}>
	<svelte:template name="Item" let:label><p>{label}?</p></svelte:template>
	<Item label="four" />
</svelte:element>
