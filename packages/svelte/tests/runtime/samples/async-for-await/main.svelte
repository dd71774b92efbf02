<svelte:template name="Sum" isolated>
	<script>
		import { getContext } from 'svelte';

		let sum = $state(0);
		const add = (value) => (sum += value);
		for await (const value of [Promise.resolve(1), 2]) add(value * getContext('scale'));
	</script>

	<p>{sum}</p>
</svelte:template>

<script>
	import { setContext } from 'svelte';

	setContext('scale', 10);
</script>

<Sum />
