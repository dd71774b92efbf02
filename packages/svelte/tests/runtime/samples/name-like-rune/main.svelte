<script>
	import { derived } from 'svelte/store';

	const props = $props();
	let state = $state(1);
</script>

<svelte:template name="Shared">
	{let { text } = $props()}
	<p>{text} {props.text} {state} {typeof derived}</p>
</svelte:template>

<svelte:template name="Alone" isolated>
	<script>
		let { step } = $props();
		let count = $state(1);
		const next = $derived(count + step);
	</script>

	<p>{next}</p>
</svelte:template>

<Shared text="own" />
<Alone step={1} />
