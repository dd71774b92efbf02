<script>
	import { writable } from 'svelte/store';

	const width = writable(2);
</script>

<svelte:template name="Box" let:width let:height>
	{@const area = width * height}
	{@const label = `${area} square`}
	{@const { length } = label}
	<p>{label} ({length})</p>
</svelte:template>

<button onclick={() => ($width = 5)}>widen</button>
<Box width={$width} height={3} />
<Box width={1} height={1} />
