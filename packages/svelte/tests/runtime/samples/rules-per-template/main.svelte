<script>
	let { children = undefined } = $props();

	let count = $state(0);
</script>

<svelte:template name="Old">
	<!-- svelte-ignore event_directive_deprecated -->
	<button id="old" on:click={() => (count += 10)}><slot /></button>
</svelte:template>

<svelte:template name="New" let:children>
	<button id="new" onclick={() => (count += 100)}>{@render children()}</button>
</svelte:template>

<button id="host" onclick={() => (count += 1)}>{count}</button>
<Old>old</Old>
<New>new</New>
{@render children?.()}
