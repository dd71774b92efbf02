<script>
	import { writable } from 'svelte/store';

	const fallback = 'votes';
</script>

<svelte:template name="Early">
	{const first = $votes}
	{let { votes, label = fallback } = $props()}
	<p>{first} {label}</p>
</svelte:template>

<svelte:template name="Default">
	{const unit = writable('m')}
	{const read = () => label}
	{let { label = $unit } = $props()}
	<p>{read()}</p>
</svelte:template>

<Early votes={writable(1)} />
<Default />
