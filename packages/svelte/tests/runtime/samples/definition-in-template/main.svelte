<script>
	import { writable } from 'svelte/store';

	const unit = writable('cm');
</script>

<svelte:template name="Size" let:unit let:width let:height>
	<svelte:template name="Length" let:value><b>{value}{unit}</b></svelte:template>
	<p><Length value={width} /> by <Length value={height} /></p>
</svelte:template>

<button onclick={() => ($unit = 'in')}>convert</button>
<Size unit={$unit} width={2} height={3} />
<Size unit="m" width={4} height={5} />
