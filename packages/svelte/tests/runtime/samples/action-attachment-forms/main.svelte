<script>
	let { color, size } = $props();
	const made = count({ color: 'fixed' });
</script>

<svelte:template name="count" action>
	{let { color = 'none' } = $props()}
	{let clicks = $state(0)}
	<target title="{color} {clicks}" onclick={() => clicks++} />
</svelte:template>

<b {@attach count}></b>
<i {@attach count({ color })}></i>
<u {@attach count(() => ({ color, size }))}></u>
<s {@attach count()}></s>
<q {@attach made}></q>
