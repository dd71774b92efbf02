<script>
	let { on, name } = $props();
	const log = (text) => () => console.log(text);
</script>

<svelte:template name="listen" action let:name>
	<target onclick={name ? log(name) : null} onclickcapture={log('capture')} />
</svelte:template>

<svelte:template name="second" action>
	<target onclick={function () { console.log(this.localName); }} />
</svelte:template>

<button onclick={log('own')} {@attach on && listen(() => ({ name }))} {@attach on && second}>
	<!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_static_element_interactions -->
	<b onclick={(event) => event.stopPropagation()}>stop</b>
</button>

<svelte:template name="contain" action>
	<target onclick={(event) => event.stopPropagation()} />
</svelte:template>

<!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_static_element_interactions -->
<div onclick={log('outer')}><i onclick={log('own')} {@attach contain} {@attach contain}></i></div>
