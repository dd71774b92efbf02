<script>
	let { id } = $props();
	let count = $state(0);
	let View = $state();
</script>

<svelte:template bind:this={View}><button {id} onclick={() => count++}>{id}{count}</button></svelte:template>
<svelte:template name="total"><p>{count}</p></svelte:template>

<View />
<svelte:component this={id && 'total'} />
