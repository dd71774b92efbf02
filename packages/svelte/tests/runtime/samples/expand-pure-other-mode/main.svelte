<script module>
	const same = (value) => value;
</script>

<script>
	import Runes from './Runes.svelte';

	export let list = ['a'];
	const add = () => (list[list.length] = 'b');
</script>

<svelte:template name="List" let:list><b>{same(list)}</b></svelte:template>

<Runes><p><List {list} /></p></Runes>
<button onclick={add}>add</button>
