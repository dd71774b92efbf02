<script lang="ts">
	import { tick, untrack } from 'svelte';
	import { LiveBuild, LiveInspection } from '../compiler/compilation.svelte.ts';
	import type { Reveal } from '../compiler/types.ts';
	import Output from '../output/Output.svelte';
	import type { Project } from '../project/project.svelte.ts';
	import { mark_running } from '../project/running.ts';
	import { Runner } from '../sandbox/runner.svelte.ts';
	import { LiveTypes } from '../typescript/live-types.svelte.ts';
	import Banner from '../ui/Banner.svelte';
	import Report from '../ui/Report.svelte';
	import Splitter from '../ui/Splitter.svelte';
	import FileTabs from './FileTabs.svelte';
	import Guide from './Guide.svelte';
	import { layout } from './layout.svelte.ts';
	import SourceEditor from './SourceEditor.svelte';

	/** Each project gets a workbench of its own. */
	let props: { project: Project; hidden: boolean; navigated: boolean } = $props();

	const project = untrack(() => props.project);
	const live = new LiveBuild(project, 'client');
	const inspection = new LiveInspection(project, live);
	const types = new LiveTypes(project, live);
	const runner = new Runner('client');

	let editor: SourceEditor;
	let output: Output;
	/** Which side a narrow screen shows. */
	let side: 'Code' | 'Output' = $state('Code');

	const marks = $derived.by(() => {
		const { problems = [], modules } = live.current ?? {};
		// The types of a file mean little until it compiles.
		const compiles = (name?: string): boolean =>
			!problems.some(({ file, severity }) => file === name && severity === 'error');

		return [
			...(runner.error && modules ? [runner.error] : []),
			...problems,
			...types.problems.filter(({ file }) => compiles(file))
		];
	});

	$effect(() => {
		project.needs = { async: live.current?.async ?? false, versions: live.packages.versions };
	});

	const draft = $derived(project.draft?.id);

	// Another tab takes the mark away when it closes the same draft, so each build sets it anew.
	$effect(() => {
		if (draft && project.may_run && live.current) return mark_running(draft);
	});

	// The link that led here may be gone, and the focus with it. A page that loads has had none.
	$effect(() => {
		if (props.hidden) return;
		tick().then(() => {
			if (props.navigated && document.activeElement === document.body) editor?.focus();
		});
	});

	async function run(): Promise<void> {
		project.allow_to_run();
		side = 'Output';
		await tick();
		output.focus();
	}

	const reveal: Reveal = async (file, start, end) => {
		project.selected = file;
		side = 'Code';
		await tick();
		if (start !== undefined) editor.select(start, end);
		editor.focus();
	};
</script>

<svelte:head>
	{#if !props.hidden}<title>{project.title} · svelte:template</title>{/if}
</svelte:head>

<div class="column" hidden={props.hidden}>
	<h1 class="visually-hidden">Playground: {project.title}</h1>

	<div class="sides" style:--share="{layout.editor}%">
		<section class={['column code', { behind: side !== 'Code' }]} aria-label="Code">
			{#if !project.may_run}
				<div class="narrow">
					<Banner>
						{project.trusted
							? 'This draft froze the page last time.'
							: 'Code from a link. Read it first.'}
						{#snippet actions()}
							<button class="button primary" onclick={run}>Run it</button>
						{/snippet}
					</Banner>
				</div>
			{/if}

			{#if project.example}<Guide slug={project.example} />{/if}

			<FileTabs
				{project}
				problems={marks}
				onchange={reveal}
				onrename={(name) => editor.rename(name)}
			/>
			<SourceEditor
				bind:this={editor}
				{project}
				{types}
				problems={marks}
				templates={inspection.current?.templates ?? []}
			/>

			<div class="problems" role="log" aria-label="Problems">
				{#each marks.slice(0, 100) as problem, i (i)}<Report {...problem} {reveal} />{/each}
			</div>
		</section>

		<Splitter label="Width of the editor" orientation="vertical" bind:value={layout.editor} />

		<section class={['column', { behind: side !== 'Output' }]} aria-label="Output">
			<Output
				bind:this={output}
				{run}
				{project}
				{live}
				{inspection}
				{runner}
				{reveal}
				highlight={(start, end) => editor.select(start, end)}
			/>
		</section>
	</div>

	<div class="switch">
		{#each ['Code', 'Output'] as const as name (name)}
			<button class="button" aria-pressed={side === name} onclick={() => (side = name)}>
				{name}
			</button>
		{/each}
	</div>
</div>

<style>
	.sides {
		display: flex;
		flex: 1;
		min-height: 0;
	}

	.code {
		flex: 0 0 var(--share);
	}

	.problems {
		flex: none;
		max-height: 30%;
		overflow-y: auto;
	}

	.narrow,
	.switch {
		display: none;
	}

	@media (width < 760px) {
		/* Both sides keep their size, so that the app can measure itself while it is out of sight. */
		.sides {
			display: grid;
			grid-template: 100% / 100%;
		}

		.sides > section {
			grid-area: 1 / 1;
		}

		.sides > :global([role='separator']) {
			display: none;
		}

		.behind {
			visibility: hidden;
			opacity: 0;
		}

		.narrow {
			display: block;
		}

		.switch {
			display: flex;
			gap: 6px;
			padding: 6px 8px;
			border-top: 1px solid var(--line);
			background: var(--panel);
		}

		.switch button {
			flex: 1;
			color: var(--muted);
		}

		.switch [aria-pressed='true'] {
			background: var(--raised);
			box-shadow: 0 0 0 1px var(--line-strong);
			color: var(--text);
		}
	}
</style>
