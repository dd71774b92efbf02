<script>
	import { writable } from 'svelte/store';

	let { n } = $props();
	const votes = writable(5);
</script>

<svelte:template name="Sum" let:n let:store>
	{$effect(() => console.log(`${double} ${low}-${high} ${clicks} ${$store}`))}
	{@const double = n * 2}
	{@const [low, high] = [n - 1, n + 1]}
	{let clicks = $state(0)}
	<button onclick={() => ($store += ++clicks)}>{double}</button>
</svelte:template>

<Sum {n} store={votes} />
