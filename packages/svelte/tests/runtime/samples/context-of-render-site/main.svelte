<script>
	import { getContext, setContext } from 'svelte';
	import Provider from './Provider.svelte';

	setContext('theme', 'host');
</script>

<svelte:template name="Theme"><p>{getContext('theme')}</p></svelte:template>

<Theme />
<Provider theme="dark" View={Theme}><Theme /></Provider>
