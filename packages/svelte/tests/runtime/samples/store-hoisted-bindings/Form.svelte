<script module lang="ts">
	import { sizes, text } from './stores.js';

	export { Form };
</script>

<svelte:template name="Field">
	{let { value = $bindable() } = $props()}
	<button onclick={() => (value += '!')}>{value}</button>
</svelte:template>

<svelte:template name="Sizes">
	{#each ['s', 'm'] as value (value)}
		<input id={value} type="checkbox" {value} bind:group={$sizes} />
	{/each}
</svelte:template>

<svelte:template name="Form"><Field bind:value={$text} /><Sizes /></svelte:template>
