<!-- @component Each tag that a production build leaves as a call or with its context, and why. -->
<script lang="ts">
	import { message_parts } from '../compiler/explain.ts';
	import type { Inspection, Reveal, TemplateFacts } from '../compiler/types.ts';
	import type { SourceFile } from '../project/files.ts';

	interface Props {
		file: SourceFile;
		templates: TemplateFacts[];
		dynamic: Inspection['dynamic'];
		reveal: Reveal;
	}

	let { file, templates, dynamic, reveal }: Props = $props();

	const CALL = 'stays a call';
	const CONTEXT = 'is expanded, and keeps its context';
	const DYNAMIC = 'Its `this` is not known until the app runs.';

	const calls = $derived(
		[
			...templates.flatMap(({ name, calls, contexts }) => [
				...calls.map((call) => ({ ...call, name, verdict: CALL })),
				...contexts.map((context) => ({ ...context, name, verdict: CONTEXT }))
			]),
			...dynamic.map((tag) => ({ ...tag, name: null, verdict: CALL, message: DYNAMIC, cause: tag }))
		].sort((a, b) => a.start - b.start)
	);

	const line_of = (offset: number): number => file.source.slice(0, offset).split('\n').length;
</script>

<svelte:template name="Place">
	{let { label, start, end }: { label: string; start: number; end: number } = $props()}

	<button onclick={() => reveal(file.name, start, end)}>{label} on line {line_of(start)}</button>
</svelte:template>

{#if calls.length > 0}
	<ul aria-label="Tags that stay calls or keep a context">
		{#each calls as { name, start, end, verdict, message, cause }, i (i)}
			<li>
				<Place label={name ?? 'The tag'} {start} {end} />
				{verdict}.
				{#each message_parts(message) as part, j (j)}
					{#if j % 2}<code>{part}</code>{:else}{part}{/if}
				{/each}
				{#if cause.start !== start}<Place label="Cause" start={cause.start} end={cause.end} />{/if}
			</li>
		{/each}
	</ul>
{/if}

<style>
	li {
		padding: 5px 15px;
		border-bottom: 1px solid var(--line);
		color: var(--muted);
		font-size: 13px;
		overflow-wrap: anywhere;
	}

	button {
		min-height: 24px;
		color: var(--accent);
	}

	button:disabled {
		color: inherit;
		cursor: auto;
	}

	button:enabled:hover {
		text-decoration: underline;
	}
</style>
