<script>
	let { people } = $props();
</script>

<svelte:template name="badge" let:level>
	{@const senior = level > 3}
	<span class="badge" class:senior><slot>unnamed</slot></span>

	<style>
		.badge {
			display: inline-block;
		}

		.senior {
			order: 1;
		}
	</style>
</svelte:template>

<svelte:template name="Person" let:person>
	<li><svelte:component this="badge" level={person.level}>{person.name}</svelte:component></li>
</svelte:template>

<ul>
	{#each people as person (person.name)}<Person {person} />{/each}
</ul>
