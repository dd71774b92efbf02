<script>
	import { tick } from 'svelte';

	let selected = { name: 'Ada' };
</script>

<svelte:template name="Details" let:item let:missing>
	<button
		onclick={async () => {
			selected = null;
			await tick();
			console.log(item.name);
		}}
	>
		close
	</button>
	<button onclick={() => console.log(missing)}>never clicked</button>
</svelte:template>

{#if selected}<Details item={selected} missing={selected.address.city} />{/if}
