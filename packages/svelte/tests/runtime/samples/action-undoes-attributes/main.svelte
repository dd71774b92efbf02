<script>
	let { title, a, b, busy, text } = $props();
</script>

<svelte:template name="set" action let:attributes>
	<target {...attributes} />
</svelte:template>

<p {title} {@attach a && set(() => ({ attributes: { title: text, tabindex: 0, draggable: false } }))} {@attach b && set({ attributes: { title: 'b' } })}></p>
<input disabled value="own" {@attach a && set(() => ({ attributes: { disabled: busy, readonly: busy, value: 'set' } }))} />
<svg viewBox="0 0 1 1" class="own" {@attach a && set({ attributes: { viewBox: '0 0 2 2', width: 5, class: 'a' } })}></svg>
