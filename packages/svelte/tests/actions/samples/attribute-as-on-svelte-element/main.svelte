<script>
	let { attributes } = $props();
</script>

<svelte:template name="set" action let:attributes>
	<target {...attributes} />
</svelte:template>

<svelte:element this={'input'} {...attributes} />
<input {@attach set(() => ({ attributes }))} />
