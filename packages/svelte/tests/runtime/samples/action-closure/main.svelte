<script>
	let { items } = $props();
	let chosen = $state();
</script>

{#each items as item (item)}
	<button {@attach choose}>{item}</button>

	<svelte:template name="choose" action>
		<target class={{ chosen: chosen === item }} onclick={() => (chosen = item)} />
	</svelte:template>
{/each}

<target>an ordinary element</target>

<style>
	.chosen {
		color: rgb(1, 2, 3);
	}
</style>
