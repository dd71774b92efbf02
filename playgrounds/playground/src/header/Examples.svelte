<script lang="ts">
	import examples from 'virtual:examples';
	import Dialog from '../ui/Dialog.svelte';
	import Prose from '../ui/Prose.svelte';

	let { current, onclose }: { current?: string | null; onclose: () => void } = $props();
</script>

<Dialog title="Examples" wide {onclose}>
	<ol>
		{#each examples as { slug, title, idea }, i (slug)}
			<li>
				<a href="#example/{slug}" aria-current={slug === current}>
					<strong><span>{i + 1}</span> {title}</strong>
					<Prose html={idea} />
				</a>
			</li>
		{/each}
	</ol>
</Dialog>

<style>
	ol {
		display: grid;
		grid-template-columns: repeat(auto-fill, minmax(min(280px, 100%), 1fr));
		gap: 10px;
	}

	a {
		display: block;
		height: 100%;
		padding: 12px 14px;
		border: 1px solid var(--line);
		border-radius: 10px;
		color: var(--muted);
		font-size: 13px;
		text-decoration: none;
	}

	a:hover {
		border-color: var(--accent);
	}

	[aria-current='true'] {
		background: var(--accent-tint);
	}

	strong {
		display: block;
		margin-bottom: 2px;
		color: var(--text);
		font-size: 14px;
		font-weight: 600;
	}

	span {
		margin-right: 4px;
		color: var(--accent);
	}
</style>
