<script>
	let { active } = $props();

	const color = 'red';

	function focus(node) {
		console.log('action', node.localName);
	}

	function fade() {
		return { duration: 0 };
	}
</script>

<svelte:template name="Action"><b use:focus>b</b></svelte:template>

<svelte:template name="Transition"><i in:fade>i</i></svelte:template>

<svelte:template name="Class"><u class:active>u</u></svelte:template>

<svelte:template name="Style"><s style:color>s</s></svelte:template>

<Action /><Transition /><Class /><Style />
