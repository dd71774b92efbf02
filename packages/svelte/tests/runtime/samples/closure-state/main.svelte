<script>
	let { step, total = $bindable(0) } = $props();

	let name = $state('Ada');
	const history = $state([]);
	const shout = $derived(name.toUpperCase());

	function add() {
		history.push(step);
	}
</script>

<svelte:template name="Controls" let:label>
	<input bind:value={name} />
	<button onclick={() => ((total += step), add())}>{label} {shout}</button>
</svelte:template>

<Controls label="for" />
<p>{name} {total} {history.join()}</p>
