<script>
	let { on } = $props();
</script>

<svelte:template name="keys" action let:name>
	<target class="listening" onkeydown={() => console.log(name)} />
</svelte:template>

<svelte:window {@attach on && keys({ name: 'window' })} />
<svelte:document {@attach on && keys({ name: 'document' })} />
<svelte:body {@attach on && keys({ name: 'body' })} />
<p>text</p>
