<script>
	let busy = $state(false);
	let waiting = $state(false);
	const log = (text) => () => console.log(text);
</script>

<svelte:template name="once" action>
	{let used = $state(false)}
	<target disabled={used} onclick={() => (used = true)} />
</svelte:template>

<svelte:template name="start" action>
	<target onclick={() => (busy = true)} />
</svelte:template>

<svelte:template name="wait" action>
	<target onclick={() => (waiting = true)} />
</svelte:template>

<!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_static_element_interactions -->
<div onclick={log('outer')}>
	<button onclick={log('own')} {@attach once} {@attach once}><b>Two actions disable it</b></button>
	<button disabled={busy} onclick={log('own')} {@attach !busy && start}><i>The action ends</i></button>
	<button disabled={waiting} onclick={() => ((waiting = false), console.log('own'))} {@attach wait}>
		<u>Its own handler enables it again</u>
	</button>
</div>
