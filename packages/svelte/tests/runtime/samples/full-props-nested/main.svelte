<script>
	let { label, value = 'host' } = $props();
</script>

<svelte:template name="Outer">
	{let { first, value = 'outer', ...others } = $props()}
	<svelte:template name="Inner">
		{let { second, ...rest } = $props()}
		<p>{label} {first} {second} {value} {others.mark} {rest.mark}</p>
	</svelte:template>
	<Inner second="{first}2" first="no" label="no" mark="inner" />
</svelte:template>

<Outer first="{label}1" label="no" mark={value} />
