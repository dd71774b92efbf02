<script lang="ts">
	import { tick } from 'svelte';
	import pages from 'virtual:manual';
	import type { ManualPlace } from '../router.svelte.ts';
	import Icon from '../ui/Icon.svelte';
	import Prose from '../ui/Prose.svelte';
	import './prose.css';
	import Search from './Search.svelte';

	let { place, onscroll }: { place: ManualPlace; onscroll: (top: number) => void } = $props();

	const index = $derived(place.page ? pages.findIndex(({ slug }) => slug === place.page) : 0);
	const page = $derived(pages[index]);
	const sections = $derived(page?.headings.filter(({ depth }) => depth === 2) ?? []);

	let scroller: HTMLElement;
	let search: Search;
	/** Whether a narrow screen shows the contents. */
	let browsing = $state(false);

	/** Goes to the place's heading, or else to where the reader had scrolled from there. */
	function show({ anchor, scroll }: Pick<ManualPlace, 'anchor' | 'scroll'>): void {
		const headings = [...scroller.querySelectorAll<HTMLElement>('.prose [id]')];
		const heading = headings.find(({ id }) => id === anchor || encodeURI(id) === anchor);

		browsing = false;
		(heading ?? headings[0])?.focus({ preventScroll: true });
		if (heading && scroll === undefined) heading.scrollIntoView();
		else scroller.scrollTop = scroll ?? 0;
	}

	$effect(() => show(place));

	/** A link to the present address changes nothing that the router could see. */
	function onclick({ target }: MouseEvent): void {
		if ((target as Element).closest('.manual a')?.getAttribute('href') === place.hash) {
			show({ anchor: place.anchor });
		}
	}

	async function onkeydown(event: KeyboardEvent): Promise<void> {
		const { key, ctrlKey, metaKey } = event;
		const is_shortcut = key === (ctrlKey || metaKey ? 'k' : '/');
		if (!is_shortcut || (event.target as Element).closest('input, dialog')) return;

		event.preventDefault();
		browsing = true;
		await tick();
		search.focus();
	}
</script>

<svelte:document {onclick} {onkeydown} />

<svelte:head>
	<title>{page?.title ?? 'No such page'} · svelte:template</title>
</svelte:head>

<svelte:template name="Neighbour" let:step let:label>
	{const other = $derived(pages[index + step])}

	{#if other}
		<a href="#docs/{other.slug}" class={{ next: step > 0 }}><small>{label}</small> {other.title}</a>
	{/if}

	<style>
		a {
			padding: 10px 16px;
			border: 1px solid var(--line);
			border-radius: 10px;
			font-weight: 500;
			text-decoration: none;
		}

		a:hover {
			border-color: var(--accent);
		}

		.next {
			grid-column: 2;
			text-align: right;
		}

		small {
			display: block;
			color: var(--muted);
		}
	</style>
</svelte:template>

<div class="manual">
	<button class="bar" aria-expanded={browsing} onclick={() => (browsing = !browsing)}>
		Contents and search <Icon name={browsing ? 'down' : 'right'} />
	</button>

	<nav class={['contents', { browsing }]} aria-label="Documentation">
		<Search bind:this={search}>
			<ul>
				{#each pages as { slug, title }, i (slug)}
					<li>
						<a href="#docs/{slug}" aria-current={i === index ? 'page' : undefined}>{title}</a>

						{#if i === index && sections.length > 0}
							<ul class="sections">
								{#each sections as { id, text } (id)}
									<li><a href="#docs/{slug}/{id}">{text}</a></li>
								{/each}
							</ul>
						{/if}
					</li>
				{/each}
			</ul>
		</Search>
	</nav>

	<div class="page" bind:this={scroller} onscroll={() => onscroll(scroller.scrollTop)}>
		<article class="prose">
			{#if page}
				<Prose html={page.html} />
			{:else}
				<h1>No such page</h1>
				<p>Pick one from the contents, or start at <a href="#docs">the first</a>.</p>
			{/if}
		</article>

		<nav class="neighbours" aria-label="Next and previous page">
			<Neighbour step={-1} label="Previous" />
			<Neighbour step={1} label="Next" />
		</nav>
	</div>
</div>

<style>
	.manual {
		position: relative;
		display: flex;
		flex: 1;
		min-height: 0;
	}

	.bar {
		display: none;
	}

	.contents {
		flex: 0 0 270px;
		padding: 20px 12px;
		overflow-y: auto;
		border-right: 1px solid var(--line);
		background: var(--panel);
	}

	.contents li a {
		display: block;
		padding: 5px 10px;
		border-radius: 7px;
		color: var(--text);
		text-decoration: none;
	}

	.contents li a:hover {
		background: var(--line);
	}

	.contents li [aria-current] {
		color: var(--accent);
		font-weight: 600;
	}

	.sections {
		margin: 2px 0 6px 11px;
		padding-left: 4px;
		border-left: 1px solid var(--line-strong);
		font-size: 13px;
	}

	.page {
		flex: 1;
		min-width: 0;
		padding: 36px max(18px, (100% - 270px - 780px) / 2) 60px;
		overflow-y: auto;
	}

	.neighbours {
		display: grid;
		grid-template-columns: 1fr 1fr;
		gap: 12px;
		margin-top: 48px;
	}

	@media (width < 760px) {
		.manual {
			flex-direction: column;
		}

		.bar {
			display: flex;
			gap: 6px;
			padding-inline: 18px;
			font-weight: 500;
		}

		.contents {
			position: absolute;
			z-index: 1;
			inset: var(--bar) 0 0;
		}

		.contents:not(.browsing) {
			display: none;
		}

		.page {
			padding-top: 20px;
		}
	}
</style>
