<script>
	import { writable } from 'svelte/store';

	const tip = writable('one');

	function tooltip(node, text) {
		console.log('create', text);
		return { update: (next) => console.log('update', next), destroy: () => console.log('destroy') };
	}
</script>

<svelte:template name="Tip" let:text><p use:tooltip={text}>tip</p></svelte:template>

<button id="change" onclick={() => ($tip = 'two')}>change</button>
<button id="remove" onclick={() => ($tip = '')}>remove</button>
{#if $tip}<Tip text={$tip} />{/if}
