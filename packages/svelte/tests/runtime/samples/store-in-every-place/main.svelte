<script>
	import { readable } from 'svelte/store';
	import Link from './Link.svelte';

	const mark = (node) => node.setAttribute('data-marked', '');
</script>

{#snippet text()}text{/snippet}

<svelte:template name="bold"><b>bold</b></svelte:template>

<svelte:template name="All" let:kind let:parts let:snippet let:attachment let:attributes let:title>
	<svelte:head><title>{$title}</title></svelte:head>
	<svelte:component this={$kind} />
	<svelte:component this={$parts.Link} />
	{#key $title}<p {...$attributes} {@attach $attachment}>{@render $snippet()}</p>{/key}
</svelte:template>

<All
	kind={readable('bold')}
	parts={readable({ Link })}
	snippet={readable(text)}
	attachment={readable(mark)}
	attributes={readable({ id: 'a' })}
	title={readable('title')}
/>
