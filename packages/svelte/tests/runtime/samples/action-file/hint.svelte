<script module>
	export const uses = 'module';
</script>

<script context="action">
	let { text = 'none' } = $props();
	let open = $state(false);
	const loud = $derived(text.toUpperCase());
</script>

<svelte:document onkeydown={() => (open = false)} />
<svelte:body onpointerleave={() => (open = false)} />
<svelte:head><meta name="hint" content={text} /></svelte:head>

<target aria-label={loud} aria-expanded={open} onpointerenter={() => (open = true)} />

<style>
	target {
		color: rgb(1, 1, 1);
	}

	target[aria-expanded='true'] {
		color: rgb(2, 2, 2);
	}
</style>
