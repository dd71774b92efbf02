<svelte:template name="Row" let:item let:at={{ x, y }}>
	{@const z = x + y}
	<li>{item}</li>
</svelte:template>
