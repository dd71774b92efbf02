<svelte:template name="Option" let:item>
	<p>
		{#if typeof item === 'string'}
			{item}
		{:else if item === undefined}
			none
		{:else if 'label' in item}
			{item.label}
		{:else}
			{item.size.toFixed()}
		{/if}
	</p>
</svelte:template>

<Option item="a" />
<Option item={{ label: 'b' }} />
<Option />
