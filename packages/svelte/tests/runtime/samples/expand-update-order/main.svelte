<script>
	import Log from './Log.svelte';

	let { n } = $props();

	const text = (id) => document.getElementById(id)?.textContent;

	function seen(id, value) {
		if (value > 0) console.log(`${id} ${text(id)}`);
		return value;
	}
</script>

<svelte:template name="Count" let:id let:n><b {id}>{n}</b></svelte:template>
<svelte:template name="Box"><div><slot /></div></svelte:template>

<Count id="first" {n} />
<Log {n} read={() => text('first')} />

<Box><b id="content">{n}</b></Box>
<Log {n} read={() => text('content')} />

<Count id="spread" {n} />
<p {...{ title: seen('spread', n) }}></p>

<Count id="call" {n} />
<p>{seen('call', n)}</p>
