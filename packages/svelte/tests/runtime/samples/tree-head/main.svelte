<script>
	import { writable } from 'svelte/store';

	const page = writable('Home');
</script>

<svelte:head><meta name="host" content="host" /></svelte:head>

<svelte:template name="Title" let:text>
	<svelte:head><title>{text}</title><meta name="page" content={text} /></svelte:head>
</svelte:template>

<svelte:template name="Author">
	<svelte:head><link rel="author" href="#ada" /></svelte:head>
</svelte:template>

{#if $page}<Title text={$page} />{/if}
<Author />
<button id="go" onclick={() => ($page = 'About')}>go</button>
<button id="leave" onclick={() => ($page = '')}>leave</button>
