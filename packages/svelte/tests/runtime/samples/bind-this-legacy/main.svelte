<script>
	export let text = 'hi';

	let cell;

	$: kind = typeof cell;
</script>

<svelte:component this={cell} {text} />
<svelte:template bind:this={cell} let:text><b>{text}</b></svelte:template>
<button on:click={() => console.log(kind)}>ask</button>
