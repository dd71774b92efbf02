<script>
	let count = $state(0);
</script>

<svelte:template name="Plain" let:text><i>{text}</i></svelte:template>
<svelte:template name="Counter"><button onclick={() => count++}><Plain text={count} /></button></svelte:template>
<svelte:template name="Alone" isolated><u>alone</u></svelte:template>

<Counter />
{#if count}<Alone />{/if}
