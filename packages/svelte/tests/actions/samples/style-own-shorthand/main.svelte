<script>
	let { tone, on } = $props();
</script>

<svelte:template name="mark" action>
	<target style:order={1} />
</svelte:template>

<svelte:template name="paint" action>
	<target style:background-color="red" />
</svelte:template>

<p style:background="var(--{tone})" {@attach on && mark}></p>
<b style:background="var(--{tone})" {@attach on && paint}></b>
<i style="background: var(--{tone}); background-color: blue" {@attach on && cover}></i>

<svelte:template name="cover" action>
	<target style:background="red" />
</svelte:template>
