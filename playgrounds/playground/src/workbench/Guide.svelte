<script lang="ts" module>
	/** The link that was followed last. Its twin in the next guide takes over the focus. */
	let followed: string | null = null;

	function keep_focus(name: string): (link: HTMLElement) => () => void {
		return (link) => {
			if (followed === name) link.focus();
			queueMicrotask(() => (followed = null));
			return on(link, 'click', () => (followed = name));
		};
	}
</script>

<script lang="ts">
	import { on } from 'svelte/events';
	import examples from 'virtual:examples';
	import Icon from '../ui/Icon.svelte';
	import Prose from '../ui/Prose.svelte';
	import { layout } from './layout.svelte.ts';

	let { slug }: { slug: string } = $props();

	const index = $derived(examples.findIndex((example) => example.slug === slug));
	const [previous, example, next] = $derived([-1, 0, 1].map((step) => examples[index + step]));
</script>

{#if example}
	<section aria-label="Guide">
		<div class="top">
			<h2>
				<button aria-expanded={layout.guide} onclick={() => (layout.guide = !layout.guide)}>
					{example.title}
					<Icon name={layout.guide ? 'down' : 'right'} />
				</button>
			</h2>

			<span class="step">{index + 1} of {examples.length}</span>

			{#if previous}
				<a
					class="button"
					href="#example/{previous.slug}"
					aria-label="Previous example"
					{@attach keep_focus('previous')}
				>
					<Icon name="left" />
				</a>
			{/if}

			<a
				class="button next"
				href={next ? `#example/${next.slug}` : '#docs'}
				{@attach keep_focus('next')}
			>
				{next ? 'Next' : 'Docs'}
				<Icon name="right" />
			</a>
		</div>

		<div class="text" hidden={!layout.guide}>
			<p><Prose html={example.idea} /></p>
			<p><strong>Try it:</strong> <Prose html={example.task} /></p>
		</div>
	</section>
{/if}

<style>
	section {
		flex: none;
		padding: 4px 6px 3px 15px;
		border-bottom: 1px solid var(--line);
	}

	.top,
	button {
		display: flex;
		align-items: center;
	}

	h2 {
		flex: 1;
		font-size: 15px;
		font-weight: 600;
	}

	button {
		gap: 6px;
		text-align: left;
		outline-offset: 2px;
	}

	.step {
		margin-inline: 6px;
		color: var(--muted);
		white-space: nowrap;
	}

	.next {
		gap: 2px;
		color: var(--accent);
	}

	.text {
		display: grid;
		gap: 4px;
		padding: 0 10px 9px 0;
		color: var(--muted);
		font-size: 13.5px;
	}

	strong,
	.text :global(code) {
		color: var(--text);
		font-weight: 500;
	}
</style>
