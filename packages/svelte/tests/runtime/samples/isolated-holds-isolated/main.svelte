<svelte:template name="Outer" isolated>
	<script>
		import { untrack } from 'svelte';

		const name = 'outer';
	</script>

	<svelte:template name="Inner" isolated>
		<script>
			const name = untrack(() => 'inner');
		</script>

		<i>{name}</i>
	</svelte:template>

	<p>{name} <Inner /></p>
</svelte:template>

<Outer />
