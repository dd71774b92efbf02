<script>
	const note = (node) => console.log(node.localName);
	const tools = { note };
</script>

<svelte:template name="Bold"><b>bold</b></svelte:template>

<svelte:template name="Uses" let:action let:tools let:active let:color let:tag let:View let:html let:views>
	<i use:action class:active style:color>{@html html}</i>
	<svelte:element this={tag} use:tools.note />
	<View /><views.Bold />
</svelte:template>

<Uses action={note} {tools} active color="red" tag="u" View={Bold} views={{ Bold }} html="<s>raw</s>" />
