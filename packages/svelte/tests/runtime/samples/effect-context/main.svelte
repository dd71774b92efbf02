<script>
	import { getContext, setContext } from 'svelte';
	setContext('place', 'host');
</script>

<svelte:template name="Reader" let:name>
	{$effect.pre(() => console.log(`${name} in ${getContext('place')}`))}
</svelte:template>

<svelte:template name="Frame" let:children>
	{const place = setContext('place', 'frame')}
	{$effect.pre(() => console.log(`frame in ${getContext('place')}`))}
	<div title={place}>{@render children()}</div>
</svelte:template>

<Frame><Reader name="inner" /></Frame>
<Reader name="outer" />
