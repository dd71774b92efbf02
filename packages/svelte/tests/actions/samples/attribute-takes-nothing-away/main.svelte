<svelte:template name="mark" action>
	<target disabled={0} hidden={NaN} />
</svelte:template>

<button disabled hidden {@attach mark}>text</button>
