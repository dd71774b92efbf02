<script>
	import Kit, { Button, Chip, all } from './Kit.svelte';

	const [First] = all;
</script>

<Button>go</Button>
<Chip label="new" />
<First>again</First>
<Kit />
