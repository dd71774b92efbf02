<script>
	let { width, on } = $props();
</script>

<svelte:template name="mark" action>
	<target style="background: var(--a); background-color: red" />
</svelte:template>

<p style="--a: none repeat-x green; width: {width}px" {@attach on && mark}></p>
