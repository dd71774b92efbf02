<script>
	import { createEventDispatcher } from 'svelte';

	export let label = 'pick';
</script>

<svelte:template name="Picker">
	{@const dispatch = createEventDispatcher()}
	<button on:click={() => dispatch('pick', 7)}>{label}</button>
</svelte:template>

<Picker on:pick={(event) => console.log(event.detail)} />
