<svelte:template name="Same" let:object let:list let:callback let:pattern>
	{@const again = [object, list, callback, pattern]}
	<p>{object === again[0]} {list === again[1]} {callback === again[2]} {pattern === again[3]}</p>
</svelte:template>

<Same object={{}} list={[]} callback={() => {}} pattern={/a/} />
