<script lang="ts">
	import { onMount } from 'svelte';
	import { resolve } from '$app/paths';
	import { page } from '$app/state';

	let { children } = $props();

	// The end-to-end tests wait for this before they click.
	onMount(() => (document.body.dataset.ready = ''));
</script>

<svelte:template name="Link" let:route let:children>
	<a href={resolve(route)} aria-current={page.route.id === route ? 'page' : undefined}>
		{@render children()}
	</a>

	<style>
		[aria-current] {
			font-weight: bold;
		}
	</style>
</svelte:template>

<nav>
	<Link route="/">Feed</Link>
	<Link route="/table">Table</Link>
	<Link route="/map">Map</Link>
	<Link route="/form">Form</Link>
	<Link route="/filter">Filter</Link>
	<Link route="/exported">Exported</Link>
</nav>

<main>{@render children()}</main>

<style>
	:global(body) {
		max-width: 44rem;
		margin: 2rem auto;
		padding: 0 1rem;
		font-family: system-ui, sans-serif;
		line-height: 1.5;
	}

	nav > a {
		margin-right: 1rem;
	}
</style>
