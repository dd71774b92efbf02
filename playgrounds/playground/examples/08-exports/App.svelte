<script>
	import { Badge, Meter } from './Kit.svelte';
	import { upload } from './upload.svelte.js';
</script>

<h2>
	holiday.zip
	<Badge>{upload.done ? 'Done' : 'Uploading'}</Badge>
</h2>

<Meter label="Sent" value={upload.percent} />

<button onclick={() => upload.send()} disabled={upload.done}>Send more</button>
