<script lang="ts">
	interface Person {
		name: string;
		nickname?: string;
	}

	const people: Person[] = [{ name: 'Ada', nickname: 'Countess' }];
</script>

<svelte:template name="Name" let:person>
	{@const { name, nickname } = person as Person}
	<button onclick={(event: MouseEvent) => console.log(event.type)}>{name} {nickname!.length}</button>
</svelte:template>

{#each people as person (person.name)}<Name {person} />{/each}
