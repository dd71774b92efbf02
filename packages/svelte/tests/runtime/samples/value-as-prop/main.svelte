<script>
	import Table from './Table.svelte';

	let unit = $state('kg');
</script>

<svelte:template name="Weight" let:value><b>{value}{unit}</b><slot /></svelte:template>

<button onclick={() => (unit = 'lb')}>convert</button>
<Table columns={[{ cell: Weight }]} />
