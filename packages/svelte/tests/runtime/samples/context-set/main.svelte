<script>
	import { getContext, setContext } from 'svelte';
	import Reader from './Reader.svelte';

	setContext('theme', 'host');
</script>

<svelte:template name="Provide" let:theme>
	{#if setContext('theme', theme)}<Reader /><slot />{/if}
</svelte:template>

<Provide theme="dark"><Reader /><Provide theme="blue" /><Reader /></Provide>
<Reader />
<i>{getContext('theme')}</i>
