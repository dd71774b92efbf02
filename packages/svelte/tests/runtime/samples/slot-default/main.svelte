<script>
	import { writable } from 'svelte/store';

	const name = writable('Ada');
</script>

<svelte:template name="Box" let:hint><div><slot>nothing {hint}</slot></div></svelte:template>

<button onclick={() => ($name = 'Bo')}>rename</button>
<Box hint="unseen">Hello <b>{$name}</b></Box>
<Box hint="for {$name}" />
