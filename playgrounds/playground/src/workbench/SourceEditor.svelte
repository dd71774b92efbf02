<script lang="ts">
	import type { Position, Problem, TemplateFacts } from '../compiler/types.ts';
	import { Editor } from '../editor/editor.ts';
	import type { Project } from '../project/project.svelte.ts';
	import type { LiveTypes } from '../typescript/live-types.svelte.ts';

	interface Props {
		project: Project;
		problems: Problem[];
		templates: TemplateFacts[];
		types: LiveTypes;
	}

	let { project, problems, templates, types }: Props = $props();

	const hint = $props.id();
	const name = $derived(project.file.name);

	let parent: HTMLElement;
	let editor: Editor;

	$effect(() => {
		editor = new Editor(parent, {
			hint,
			types,
			onchange: ({ name, source }) => project.edit(name, source),
			templates: () => templates
		});

		return () => editor.destroy();
	});

	$effect(() => editor.open(project.file));
	$effect(() => editor.mark(problems.filter((problem) => problem.file === name)));

	export function select(start: Position | number, end?: Position | number): void {
		editor.select(start, end);
	}

	export function rename(name: string): void {
		editor.rename(name);
	}

	export function focus(): void {
		editor.focus();
	}
</script>

<div class="editor" bind:this={parent}></div>
<p id={hint} hidden>Tab indents. To leave the editor, press Escape and then Tab.</p>

<style>
	.editor {
		flex: 1;
		min-height: 0;
	}
</style>
