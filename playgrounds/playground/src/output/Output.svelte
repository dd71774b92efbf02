<script lang="ts" module>
	const VIEWS = ['Result', 'Client JS', 'Server JS', 'Server HTML', 'CSS', 'AST'] as const;

	// Stays as it is when another project opens.
	let view: (typeof VIEWS)[number] = $state('Result');
</script>

<script lang="ts">
	import type { LiveBuild, LiveInspection } from '../compiler/compilation.svelte.ts';
	import type { Reveal } from '../compiler/types.ts';
	import type { Project } from '../project/project.svelte.ts';
	import type { Runner } from '../sandbox/runner.svelte.ts';
	import Banner from '../ui/Banner.svelte';
	import IconButton from '../ui/IconButton.svelte';
	import Splitter from '../ui/Splitter.svelte';
	import Tabs from '../ui/Tabs.svelte';
	import { layout } from '../workbench/layout.svelte.ts';
	import Ast from './Ast.svelte';
	import CodeView from './CodeView.svelte';
	import Drawer from './Drawer.svelte';
	import Sandbox from './Sandbox.svelte';
	import ServerHtml from './ServerHtml.svelte';

	interface Props {
		project: Project;
		live: LiveBuild;
		inspection: LiveInspection;
		runner: Runner;
		reveal: Reveal;
		/** Lets a project run that is held back. */
		run: () => void;
		/** Shows a range of the selected file, and leaves the focus where it is. */
		highlight: (start: number, end: number) => void;
	}

	let { project, live, inspection, runner, reveal, run, highlight }: Props = $props();

	let sandbox: Sandbox;
	let tabs: { focus: () => void };

	export function focus(): void {
		tabs.focus();
	}
</script>

<svelte:template name="Compiled">
	{const output = $derived(inspection.current)}

	{#if !output}
		<p class="empty">{inspection.failed ? 'Fix the error to see this output.' : 'Compiling…'}</p>
	{:else}
		{#if inspection.failed}
			<Banner>The source has an error. This is its last good output.</Banner>
		{/if}

		{#if view === 'AST'}
			{#key output.file.name}<Ast ast={output.ast} {highlight} />{/key}
		{:else if view !== 'CSS'}
			<CodeView
				label={view}
				language="js"
				text={view === 'Client JS' ? output.client : output.server}
			/>
			<label>
				<input type="checkbox" bind:checked={inspection.expand} /> Expand templates
				<span>Production build of {output.file.name}</span>
			</label>
		{:else if output.css}
			<CodeView label={view} language="css" text={output.css} />
		{:else}
			<p class="empty">{output.file.name} has no styles.</p>
		{/if}
	{/if}

	<style>
		label {
			display: flex;
			align-items: center;
			gap: 6px;
			padding: 5px 14px;
			border-top: 1px solid var(--line);
			font-size: 12.5px;
			white-space: nowrap;
		}

		input {
			margin: 0;
		}

		span {
			margin-left: auto;
			overflow: hidden;
			color: var(--muted);
			text-overflow: ellipsis;
		}
	</style>
</svelte:template>

<div class="column" style:flex="0 1 {layout.result}%">
	<Tabs bind:this={tabs} label="Output" names={VIEWS} bind:selected={view}>
		{#snippet actions()}
			{#if view === 'Result' && project.may_run}
				<IconButton icon="restart" label="Restart the app" onclick={() => sandbox.restart()} />
			{/if}
		{/snippet}

		<!-- The app keeps running, at its size, behind the other tabs. -->
		<div class={['column result', { behind: view !== 'Result' }]}>
			<Sandbox bind:this={sandbox} {project} {live} {runner} {reveal} {run} />
		</div>

		{#if view === 'Server HTML'}
			<ServerHtml {project} {reveal} {run} />
		{:else if view !== 'Result'}
			<Compiled />
		{/if}
	</Tabs>
</div>

<Splitter label="Height of the output" orientation="horizontal" bind:value={layout.result} />

<div class="column">
	<Drawer {inspection} {runner} {reveal} />
</div>

<style>
	.result {
		position: absolute;
		inset: 0;
	}

	.behind {
		visibility: hidden;
		opacity: 0;
	}
</style>
