<script>
	import { afterUpdate, beforeUpdate } from 'svelte';

	export let prefix = '#';

	let count = 0;

	beforeUpdate(() => console.log('before'));
	afterUpdate(() => console.log('after'));

	const format = (value) => prefix + value;
</script>

<svelte:template name="Counter"><button on:click={() => count++}>{format(count)}</button></svelte:template>

<Counter />
