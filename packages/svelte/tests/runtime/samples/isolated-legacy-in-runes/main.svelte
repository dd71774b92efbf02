<script>
	let value = $state(1);
</script>

<svelte:template name="Old" isolated>
	<script>
		import { afterUpdate, createEventDispatcher } from 'svelte';

		export let value;

		const dispatch = createEventDispatcher();

		$: double = value * 2;
		afterUpdate(() => console.log('updated'));
	</script>

	<button on:click={() => dispatch('step', ++value)} {...$$restProps}><slot {double} /></button>
</svelte:template>

<Old bind:value id="old" on:step={(event) => console.log(event.detail)} let:double>{double}</Old>
<p>{value}</p>
