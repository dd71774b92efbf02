<script>
	import { getContext, setContext } from 'svelte';
	import Reader from './Reader.svelte';

	setContext('theme', 'host');
</script>

<svelte:template name="Provide" let:theme>
	{@const provided = setContext('theme', theme)}
	<section title={provided}><Reader /><slot /></section>
</svelte:template>

<Provide theme="dark"><Reader /><Provide theme="blue" /><Reader /></Provide>
<Reader />
<i>{getContext('theme')}</i>
