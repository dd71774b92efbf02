<svelte:options runes={false} />

<script>
	import { onMount } from 'svelte';
	import Main from './Main.svelte';
	import { log } from './probes.js';

	onMount(() => log('parent mounted'));
</script>

<Main />
