<script>
	let { top, on } = $props();
</script>

<svelte:template name="mark" action>
	<target style:order={1} />
</svelte:template>

<svelte:template name="move" action>
	<target style:top="7654321px" />
</svelte:template>

<div style="position: relative">
	<p style="position: absolute; margin: 0" style:top="{top}px" {@attach on && mark}></p>
	<b style="position: absolute; top: {top}px" {@attach on && move}></b>
	<i style="position: absolute; top: 1234567px" {@attach on && move}></i>
</div>
