<script>
	import { getContext, setContext } from 'svelte';
</script>

<svelte:template name="Provide">
	{const value = setContext('key', 'provided')}
	{const late = await value}
	<section title={late}>{#if await true}<slot />{/if}</section>
</svelte:template>

<svelte:template name="Read">
	{const value = getContext('key')}
	<p>{await (value ?? 'none')}</p>
</svelte:template>

<Provide><Read /></Provide>
<Read />
