<script>
	import { tick } from 'svelte';

	let selected = { name: 'Ada' };
</script>

<svelte:template name="Details" let:item>
	<button
		onclick={async () => {
			selected = null;
			await tick();
			console.log(item.name);
		}}
	>
		close
	</button>
</svelte:template>

{#if selected}<Details item={selected} />{/if}
