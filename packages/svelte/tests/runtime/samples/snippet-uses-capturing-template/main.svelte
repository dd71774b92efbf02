<script>
	let count = $state(0);
</script>

{#snippet direct()}<Counter />{/snippet}

{#snippet by_string()}<svelte:component this="total" />{/snippet}

{#snippet by_lookup(name)}<svelte:component this={name} />{/snippet}

<svelte:template name="Counter"><button onclick={() => count++}>{count}</button></svelte:template>

<svelte:template name="total"><p>{count}</p></svelte:template>

{@render direct()}
{@render by_string()}
{@render by_lookup('total')}
