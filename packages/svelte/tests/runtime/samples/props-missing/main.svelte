<svelte:template name="Value" let:value><p title={value}>[{value}] {typeof value}</p></svelte:template>

<Value />
<Value value={null} />
<Value value />
<Value value="" />
<Value value={0} />
