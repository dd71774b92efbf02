<script>
	let { rows } = $props();
</script>

<svelte:template name="Cell" let:label let:value>
	<td class="cell"><b>{label}</b> {value}</td>
</svelte:template>

{#each rows as row (row.id)}
	<tr><Cell label="id" value={row.id} /><Cell label="name" value={row.name} /></tr>
{/each}
