<script>
	import { writable } from 'svelte/store';

	const shown = writable(true);
</script>

<svelte:window onresize={() => console.log('host')} />

<svelte:template name="Listen" let:name>
	<svelte:window onresize={() => console.log(name, 'window')} />
	<svelte:document onvisibilitychange={() => console.log(name, 'document')} />
	<svelte:body onmouseenter={() => console.log(name, 'body')} />
</svelte:template>

{#if $shown}<div><Listen name="own" /></div>{/if}
<button onclick={() => ($shown = false)}>hide</button>
