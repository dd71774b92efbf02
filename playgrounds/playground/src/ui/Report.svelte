<!-- @component A problem or a console entry: its text, its code and its place. -->
<script lang="ts">
	import { explanation, message_parts } from '../compiler/explain.ts';
	import type { Problem, Reveal } from '../compiler/types.ts';
	import Icon from './Icon.svelte';

	interface Props extends Omit<Problem, 'severity'> {
		severity?: Problem['severity'];
		reveal: Reveal;
		/** Shows the text as it is, as a console does. */
		verbatim?: boolean;
		repeats?: number;
	}

	let { severity, message, code, file, start, reveal, verbatim, repeats = 1 }: Props = $props();

	const parts = $derived(verbatim ? [message] : message_parts(message));
</script>

<div class={['report', severity, { verbatim }]}>
	{#if severity}
		<span class="icon" role="img" aria-label={severity}><Icon name={severity} /></span>
	{/if}

	<p>
		<span class="text">
			{#each parts as part, i (i)}{#if i % 2}<code>{part}</code>{:else}{part}{/if}{/each}
		</span>
		{#if code}<a class="code-link" {...explanation(code)}>{code}</a>{/if}
		{#if repeats > 1}<span class="repeats">×{repeats}</span>{/if}
	</p>

	{#if file}
		<button onclick={() => reveal(file, start)}>{file}{start ? `:${start.line}` : ''}</button>
	{/if}
</div>

<style>
	.report {
		display: flex;
		align-items: start;
		gap: 8px;
		padding: 5px 14px;
		border-bottom: 1px solid var(--line);
		font-size: 13px;
		line-height: 24px;
	}

	.verbatim {
		padding-block: 2px;
		font-family: var(--mono);
		font-size: 12.5px;
		font-variant-ligatures: none;
	}

	.error {
		--tone: var(--error);
		background: var(--error-tint);
	}

	.warning {
		--tone: var(--warning);
		background: var(--warning-tint);
	}

	.icon {
		display: flex;
		margin-top: 4px;
	}

	.icon,
	a,
	code {
		color: var(--tone);
	}

	p {
		flex: 1;
		padding-block: 2px;
		line-height: 20px;
		overflow-wrap: anywhere;
	}

	.text {
		white-space: pre-wrap;
		tab-size: 2;
	}

	.repeats,
	button {
		color: var(--muted);
	}

	button {
		max-width: 40%;
		font-size: 12px;
		text-decoration: underline;
		overflow-wrap: anywhere;
	}
</style>
