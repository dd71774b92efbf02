<script>
	let { first, second } = $props();
</script>

<svelte:template name="mark" action>
	<!-- svelte-ignore a11y_autofocus -->
	<target autofocus />
</svelte:template>

<input id="first" {@attach first && mark} />
<input id="second" {@attach second && mark} />
