<script>
	let text = $state('');
</script>

<svelte:template name="Word" let:text>{text}</svelte:template>

<p>{#if text !== 'none'}<b></b>{text}<Word {text} />{/if}</p>
<p>{#if text !== 'none'}<b></b><Word {text} /><Word {text} />{/if}</p>
<p>{#if text !== 'none'}<Word {text} /><Word {text} /><b></b>{/if}</p>
<button onclick={() => (text = 'a')}>fill</button>
