<script>
	import { getContext, onDestroy, setContext } from 'svelte';

	function enter(get_name) {
		const name = get_name();
		const outer = getContext('name') ?? 'none';
		setContext('name', name);
		onDestroy(() => console.log(name));
		return outer;
	}
</script>

<svelte:template name="Scope">
	{let { name, children } = $props()}
	{const outer = enter(() => name)}
	<b>{name} in {outer}{@render children?.()}</b>
</svelte:template>

<p><Scope name="a"><Scope name="b" /></Scope><Scope name="c" /></p>
