<script lang="ts">
	import type { LiveInspection } from '../compiler/compilation.svelte.ts';
	import type { Reveal } from '../compiler/types.ts';
	import type { Runner } from '../sandbox/runner.svelte.ts';
	import IconButton from '../ui/IconButton.svelte';
	import Tabs from '../ui/Tabs.svelte';
	import Console from './Console.svelte';
	import Templates from './Templates.svelte';

	interface Props {
		inspection: LiveInspection;
		runner: Runner;
		reveal: Reveal;
	}

	let { inspection, runner, reveal }: Props = $props();

	let selected = $state('Templates');

	const counts: Record<string, number | undefined> = $derived({
		Templates: inspection.current?.templates.length,
		Console: runner.entries.length
	});
	const has_errors = $derived(runner.entries.some((entry) => entry.level === 'error'));
</script>

<Tabs label="Details" names={Object.keys(counts)} bind:selected>
	{#snippet badge(name)}
		{#if counts[name]}
			<span class={{ error: name === 'Console' && has_errors }}>{counts[name]}</span>
		{/if}
	{/snippet}

	{#snippet actions()}
		{#if selected === 'Console'}
			<IconButton icon="delete" label="Clear the console" onclick={() => (runner.entries = [])} />
		{/if}
	{/snippet}

	{#if selected === 'Console'}
		<Console entries={runner.entries} {reveal} />
	{:else}
		<Templates {inspection} {reveal} />
	{/if}
</Tabs>

<style>
	span {
		margin-left: 2px;
		padding: 1px 6px;
		border-radius: 9px;
		background: var(--line);
		color: var(--text);
		font-size: 11px;
	}

	.error {
		background: var(--error);
		color: var(--page);
	}
</style>
