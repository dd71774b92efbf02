<!-- @component A field that searches the manual. Until it has a query, its children show. -->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import sections from 'virtual:sections';
	import { create_search } from './search.ts';

	let { children }: { children: Snippet } = $props();

	let query = $state('');
	let field: HTMLInputElement;
	let list: HTMLElement | undefined = $state();

	// The index is made when the first query reads this.
	const search = $derived(create_search(sections));
	const matches = $derived(query.trim() ? search(query) : null);

	export function focus(): void {
		field.focus();
		field.select();
	}

	function onkeydown(event: KeyboardEvent): void {
		const stops: HTMLElement[] = [field, ...(list?.querySelectorAll('a') ?? [])];
		const at = stops.indexOf(event.currentTarget as HTMLElement);
		if (event.isComposing) return;

		if (event.key === 'ArrowDown') stops[at + 1]?.focus();
		else if (event.key === 'ArrowUp') stops[at - 1]?.focus();
		else if (event.key === 'Enter' && at === 0) stops[1]?.click();
		else if (event.key === 'Escape') clear();
		else return;

		event.preventDefault();
	}

	function clear(): void {
		query = '';
		field.focus();
	}
</script>

<search>
	<input
		bind:this={field}
		bind:value={query}
		class="field"
		type="search"
		aria-label="Search the manual"
		aria-keyshortcuts="/ Control+K Meta+K"
		placeholder="Search (press /)"
		maxlength="200"
		{onkeydown}
	/>

	<p role="status" class={{ 'visually-hidden': matches?.length !== 0 }}>
		{#if matches?.length === 0}No section has these words.{:else if matches}Sections found: {matches.length}{/if}
	</p>

	{#if matches}
		<ul bind:this={list} aria-label="Sections found">
			{#each matches as { href, page, heading, excerpt } (href)}
				<li>
					<a {href} {onkeydown}>
						<strong>{heading}</strong>
						{#if page !== heading}<small>{page}</small>{/if}
						<span>{excerpt}</span>
					</a>
				</li>
			{/each}
		</ul>
	{/if}
</search>

{#if !matches}{@render children()}{/if}

<style>
	input {
		width: 100%;
		margin-bottom: 10px;
	}

	p {
		padding: 0 10px;
		color: var(--muted);
	}

	a {
		display: grid;
		padding: 7px 10px;
		border-radius: 7px;
		color: var(--muted);
		font-size: 12.5px;
		text-decoration: none;
		overflow-wrap: anywhere;
	}

	a:hover {
		background: var(--hover);
	}

	strong {
		color: var(--text);
		font-size: 14px;
		font-weight: 600;
	}

	small {
		color: var(--accent);
		font-size: inherit;
	}
</style>
