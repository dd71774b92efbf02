<!-- @component Runs each good build, once the project may run. -->
<script lang="ts">
	import { untrack, type Snippet } from 'svelte';
	import type { LiveBuild } from '../compiler/compilation.svelte.ts';
	import type { Reveal } from '../compiler/types.ts';
	import type { Project } from '../project/project.svelte.ts';
	import type { Runner } from '../sandbox/runner.svelte.ts';
	import { theme } from '../theme.svelte.ts';
	import Icon from '../ui/Icon.svelte';
	import Report from '../ui/Report.svelte';

	interface Props {
		project: Project;
		live: LiveBuild;
		runner: Runner;
		reveal: Reveal;
		run: () => void;
		/** Shows what a run gave, where the frame itself stays out of sight. */
		children?: Snippet<[output: string]>;
	}

	let { project, live, runner, reveal, run, children }: Props = $props();

	const blocked = $derived(live.current?.modules === null);
	const error = $derived(blocked ? live.current?.problems[0] : runner.error);
	const progress = $derived(live.packages.progress);

	export function restart(): void {
		live.packages.retry();
		start();
	}

	function start(): void {
		const modules = live.current?.modules;
		if (modules && project.may_run) untrack(() => runner.run(modules));
	}

	$effect(() => runner.set_scheme(theme.scheme));
	$effect(start);
</script>

{#if project.may_run}
	<div class={['column frames', { stale: blocked || runner.failed }]}>
		<div {@attach runner.attach}></div>
		{#if runner.output !== null}{@render children?.(runner.output)}{/if}
	</div>

	{#if progress}
		<p class="progress" role="status"><progress aria-label="Packages"></progress> {progress}</p>
	{:else if error}
		<div class="error"><Report {...error} {reveal} /></div>
	{:else if runner.output === null}
		<p class="empty waiting">Starting…</p>
	{/if}
{:else}
	<div class="empty gate">
		{#if project.trusted}
			<h2>“{project.title}” has not been started</h2>
			<p>The page froze or was killed while it last ran. Look for code that never ends.</p>
		{:else}
			<h2>“{project.title}” came from a link</h2>
			<p>
				Read the code first. It will run in a sandbox, away from your drafts, but can use the
				network. The packages that it imports are fetched then.
			</p>
		{/if}
		<button class="button primary" onclick={run}>
			<Icon name="play" /> Run this code
		</button>
	</div>
{/if}

<style>
	.frames :global(iframe) {
		position: absolute;
		width: 100%;
		height: 100%;
		border: none;
	}

	.error,
	.progress,
	.waiting {
		position: absolute;
		inset: auto 0 0;
	}

	.error {
		max-height: 60%;
		margin-bottom: -1px;
		overflow-y: auto;
		border-top: 1px solid var(--line);
	}

	.progress {
		display: flex;
		align-items: center;
		gap: 10px;
		padding: 6px 14px;
		border-top: 1px solid var(--line);
		background: var(--panel);
		color: var(--muted);
		font-size: 13px;
		overflow-wrap: anywhere;
	}

	progress {
		flex: none;
		width: 64px;
	}

	.waiting {
		bottom: 45%;
	}

	.gate {
		display: grid;
		justify-items: center;
		gap: 12px;
		max-width: 440px;
	}

	h2 {
		color: var(--text);
		font-size: 16px;
		font-weight: 600;
		overflow-wrap: anywhere;
	}
</style>
