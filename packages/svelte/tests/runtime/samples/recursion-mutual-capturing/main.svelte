<script>
	import { writable } from 'svelte/store';

	const end = writable('.');
</script>

<svelte:template name="Ping" let:n>ping <Pong {n} /></svelte:template>

<svelte:template name="Pong" let:n>pong{#if n > 0}, <Ping n={n - 1} />{:else}{$end}{/if}</svelte:template>

<button onclick={() => ($end = '!')}>shout</button>
<p><Ping n={1} /></p>
