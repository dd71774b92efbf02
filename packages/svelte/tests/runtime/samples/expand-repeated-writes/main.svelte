<script>
	let { n, nan } = $props();

	let address = $state.raw(new URL('about:blank'));
</script>

<svelte:template name="Frame" let:src><iframe title="frame" {src}></iframe></svelte:template>
<svelte:template name="Link" let:href><link rel="help" {href} /></svelte:template>
<svelte:template name="Canvas" let:width><canvas {width}></canvas></svelte:template>

<svelte:template name="Ratio" let:value>
	<b title={value} class={value} style:--ratio={value}>{value}</b>
</svelte:template>

{#if address}<div><Frame src={address} /><i>{n}</i></div>{/if}
{#if address}<div><Link href={address} /><i>{n}</i></div>{/if}
{#if address}<div><Canvas width={nan} /><i>{n}</i></div>{/if}
{#if address}<div><Ratio value={nan} /><i>{n}</i></div>{/if}

<button onclick={() => (address = null)}>close</button>
