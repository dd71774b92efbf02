<svelte:options runes={false} />

<script>
	import { setContext } from 'svelte';

	setContext('key', 'legacy');
</script>

<slot />
