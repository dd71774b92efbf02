<svelte:template name="List" let:items let:Row>
	<ul>
		{#each items as item (item)}<Row {item} />{/each}
	</ul>
	<slot />
</svelte:template>

<List items={['a', 'b']}>
	<svelte:template name="Row" let:item><li>{item}</li></svelte:template>
	<ol><Row item="also here" /></ol>
</List>

<svelte:component this="List" items={['c']}>
	<svelte:template name="Row" let:item><li>{item}!</li></svelte:template>
</svelte:component>
