<script>
	export let options = [{ id: 'a' }, { id: 'b' }];

	let picked = options[0];
</script>

<svelte:template name="Picker" let:choices>
	<select bind:value={picked}>
		{#each choices as choice (choice.id)}<option value={choice}>{choice.id}</option>{/each}
	</select>
</svelte:template>

<Picker choices={options} />
<p>{picked.id}</p>
