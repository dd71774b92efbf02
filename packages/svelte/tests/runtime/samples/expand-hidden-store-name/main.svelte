<script>
	import { writable } from 'svelte/store';

	const page = writable('/b');
	const pages = ['/a', '/b'];
</script>

<svelte:template name="Link" let:href>
	<button onclick={() => ($page = href)}>{$page === href}</button>
</svelte:template>

<svelte:template name="Menu" let:page><p>{page}<slot /></p></svelte:template>

{#each pages as page}<Link href={page} />{/each}
<Menu page="at"><i>{$page}</i></Menu>
