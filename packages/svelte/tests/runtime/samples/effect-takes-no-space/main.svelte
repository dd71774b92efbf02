<svelte:template name="Word" let:text>
	{$effect(() => {})}
	<b>{text}</b>{$effect(() => {})}<i>!</i>
	{$effect.pre(() => {})}
</svelte:template>

<svelte:template name="Nothing">
	{$effect(() => console.log('nothing'))}
</svelte:template>

<svelte:template name="Row">
	{$effect(() => {})}
	<tr><td>cell</td></tr>
</svelte:template>

<svelte:template name="Dot">
	{$effect(() => {})}
	<circle r="1" />
</svelte:template>

<p>(<Word text="a" />)(<Nothing />)</p>
<table><tbody><Row /></tbody></table>
<svg><Dot /></svg>
