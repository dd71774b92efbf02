<script>
	import { writable } from 'svelte/store';

	let votes = $state.raw(writable(1));
</script>

<svelte:template name="Row">
	{let { votes, step = writable(2), label: text = $bindable(writable('votes')) } = $props()}
	<button onclick={() => ($votes += $step)}>{$votes} {$text}</button>
	<i onclick={() => (text = writable('points'))} role="presentation"></i>
</svelte:template>

<Row {votes} />
<b onclick={() => (votes = writable(10))} role="presentation">{$votes}</b>
