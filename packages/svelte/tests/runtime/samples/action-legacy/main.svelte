<script>
	import tally from './tally.svelte';
	export let step;
	export let on;

	let items = [];
	let handler = () => console.log('first');
</script>

<svelte:template name="listen" action let:items let:handler>
	{@const count = items.length}
	<target class:some="{count > 0}" data-count="{count} items" on:click="{handler}" />
</svelte:template>

<b use:tally="{{ step }}"></b>
<i use:listen="{{ items, handler }}"></i>
<u {@attach on && tally}></u>
<button on:click={() => ((items[items.length] = 1), (handler = () => console.log('second')))}>add</button>
