<script>
	let { color } = $props();
</script>

<svelte:template name="mark" action let:color>
	<target style="--text: 'a;b'; /* top: 1px; */ left: 2px !important; left: 3px" style:color style:order={1} />
</svelte:template>

<p {@attach mark(() => ({ color }))}></p>
