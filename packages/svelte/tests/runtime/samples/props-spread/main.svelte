<script>
	import { writable } from 'svelte/store';

	const extra = writable({ b: 'spread', c: 'spread' });
</script>

<svelte:template name="Three" let:a let:b let:c><p>{a} {b} {c}</p></svelte:template>

<button onclick={() => ($extra = { b: 'new', c: 'new' })}>change</button>
<Three a="first" {...$extra} c="last" />
