<script module>
	import { writable } from 'svelte/store';

	const state = writable({ name: 'Ada' });
</script>

<svelte:template name="Name" isolated><p>{$state.name}</p></svelte:template>

<Name />
