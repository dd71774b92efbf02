<script>
	export let count = 0;
</script>

<svelte:template name="New" let:children>
	<button id="new" onclick={() => (count += 100)}>{@render children()}</button>
</svelte:template>

<button id="host" on:click={() => (count += 1)}>{count}</button>
<New><slot>fallback</slot></New>
