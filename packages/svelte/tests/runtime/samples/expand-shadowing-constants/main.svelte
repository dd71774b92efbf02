<script>
	let n = $state(1);
</script>

<svelte:template name="Item" let:on let:n>
	{#each [n] as x}{#if on}{@const x = n + 1}<i>{x}</i>{/if}<b>{x}</b>{/each}
</svelte:template>

<svelte:template name="Top" let:on let:n>
	{@const x = n}
	{#if on}{@const x = n + 1}<i>{x}</i>{/if}<b>{x}</b>
</svelte:template>

<svelte:template name="Siblings" let:on let:n>
	{#if on}{@const x = n + 1}<i>{x}</i>{/if}{#if on}{@const x = n}<b>{x}</b>{/if}
</svelte:template>

<svelte:template name="Nested" let:on let:n>
	{#if on}{@const x = n}{#if on}{@const x = n + 1}<i>{x}</i>{/if}<b>{x}</b>{/if}
</svelte:template>

<svelte:template name="Apart" let:on let:n>
	{#if n}{#if on}{@const x = n + 1}<i>{x}</i>{/if}{/if}{#each [n] as x}<b>{x}</b>{/each}
</svelte:template>

<svelte:template name="Twice" let:children>{@render children()}{@render children()}</svelte:template>

<button onclick={() => n++}>add</button>

<p><Item on {n} /></p>
<p><Top on {n} /></p>
<p><Siblings on {n} /></p>
<p><Nested on {n} /></p>
<p><Apart on {n} /></p>
<div><Twice>{#if true}{@const JSON = n + 1}<i>{JSON}</i>{/if}</Twice><b>{JSON.stringify(n)}</b></div>
