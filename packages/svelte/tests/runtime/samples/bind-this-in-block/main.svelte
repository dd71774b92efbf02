<script>
	let View = $state();
	let wide = $state(false);
</script>

{#if wide}
	<svelte:template bind:this={View}><b>wide</b></svelte:template>
{:else}
	<svelte:template bind:this={View}><i>narrow</i></svelte:template>
{/if}

<View />
<button onclick={() => (wide = !wide)}>toggle</button>
