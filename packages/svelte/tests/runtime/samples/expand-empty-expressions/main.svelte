<script>
	let first = $state('');
	let last = $state('');
</script>

<svelte:template name="Pair" let:a let:b>{a}{b}</svelte:template>

<svelte:template name="Joined" let:a let:b let:gap>{a}{gap}{b}</svelte:template>

<svelte:template name="Box" let:children><i>[</i>{@render children()}<i>]</i></svelte:template>

<svelte:template name="Either" let:a let:b let:both>{#if both}{a}{b}{a}{/if}<i>]</i></svelte:template>

<button onclick={() => ([first, last] = ['x', 'y'])}>fill</button>

<p><Pair a={first} b={last} /><i>]</i></p>
<p><Joined a={first} b={last} gap="" /><i>]</i></p>
<p><Box>{first}{last}</Box></p>
<p><Either a={first} b={last} both /></p>
