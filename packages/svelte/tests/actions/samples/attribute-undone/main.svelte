<script>
	let { on, href } = $props();
</script>

<svelte:template name="set" action let:attributes>
	<target {...attributes} />
</svelte:template>

<a href="/" {@attach on && set({ attributes: { draggable: false, tabIndex: -1, translate: true } })}>a</a>
<a {href} {@attach on && set({ attributes: { draggable: true, spellcheck: false } })}>b</a>
<input {@attach on && set({ attributes: { maxLength: 3, size: 4, defaultValue: 'a' } })} />
<input type="checkbox" {@attach on && set({ attributes: { value: 'a', defaultChecked: true } })} />
<progress {@attach on && set({ attributes: { value: 1, max: 2 } })}></progress>
<img alt="" {@attach on && set({ attributes: { width: 5 } })} />
