<script>
	let { color, on } = $props();
</script>

<svelte:template name="mark" action>
	<target style:color="red" />
</svelte:template>

<p style="color: {color}" {@attach on && mark}></p>
