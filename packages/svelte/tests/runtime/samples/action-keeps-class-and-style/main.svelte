<script>
	let { own, width, extra, a, b, lit } = $props();
</script>

<svelte:template name="mark" action let:name let:color let:lit>
	<target class={[name, 'shared', { lit }]} style="order: 1" style:color />
</svelte:template>

<p
	class={own}
	class:extra
	style="width: {width}px; color: black"
	style:height={extra ? '1px' : null}
	{@attach a && mark(() => ({ name: 'a', color: 'red', lit }))}
	{@attach b && mark({ name: 'b', color: 'blue' })}
></p>
<i style="top:1px" {@attach a && mark({ name: 'a' })}></i>
