<script>
	import { flip } from 'svelte/animate';

	let names = $state(['Ada', 'Grace', 'Edsger', 'Barbara']);

	function lead(name) {
		names = [name, ...names.filter((other) => other !== name)];
	}
</script>

<svelte:template name="Runner" let:name let:place>
	<li animate:flip={{ duration: 400 }}>
		<button onclick={() => lead(name)}>{place}. {name}</button>
	</li>

	<style>
		li {
			margin-block: 0.5rem;
			list-style: none;
		}

		button {
			width: 10rem;
			text-align: left;
		}
	</style>
</svelte:template>

<ol>
	{#each names as name, i (name)}
		<Runner {name} place={i + 1} />
	{/each}
</ol>
