<script lang="ts">
	import type { Problem } from '../compiler/types.ts';
	import { notices } from '../notices.svelte.ts';
	import { ENTRY, MAX_FILES, name_fault } from '../project/files.ts';
	import type { Project } from '../project/project.svelte.ts';
	import Confirm from '../ui/Confirm.svelte';
	import IconButton from '../ui/IconButton.svelte';

	interface Props {
		project: Project;
		problems: Problem[];
		/** Called after a change to the list, with the file to go on in. */
		onchange: (name: string) => void;
		/** Called before the open file gets another name. */
		onrename: (name: string) => void;
	}

	let { project, problems, onchange, onrename }: Props = $props();

	/** The name being typed, for a new file or for the one called `from`. */
	let naming: { from?: string; name: string; fault?: string } | null = $state(null);
	/** The file that the user is asked about. */
	let deleting: string | null = $state(null);

	const id = $props.id();
	const names = $derived(project.files.map((file) => file.name));

	// The form for a new name belongs to the open file.
	$effect(() => {
		if (naming?.from && naming.from !== project.file.name) naming = null;
	});

	function free(name: string): string {
		let candidate = name;
		for (let n = 2; names.includes(candidate); n += 1) candidate = name.replace('.', `${n}.`);
		return candidate;
	}

	function add(): void {
		if (names.length < MAX_FILES) naming = { name: free('Component.svelte') };
		else notices.current = { text: `A project holds at most ${MAX_FILES} files.` };
	}

	function submit(event: SubmitEvent): void {
		event.preventDefault();
		if (!naming) return;

		const { from } = naming;
		const name = naming.name.trim();
		naming.fault = name === from ? undefined : name_fault(name, names);
		if (naming.fault) return;

		if (!from) {
			project.add({ name, source: '' });
		} else if (from !== name) {
			onrename(name);
			project.rename(from, name);
		}

		finish();
	}

	function remove(name: string): void {
		project.remove(name);
		finish();
	}

	function finish(): void {
		naming = null;
		onchange(project.file.name);
	}

	function select_stem(input: HTMLInputElement): void {
		input.focus();
		input.setSelectionRange(0, input.value.indexOf('.'));
	}
</script>

<svelte:template name="FileTab" let:name>
	{const current = $derived(name === project.file.name)}
	{const broken = $derived(problems.some((p) => p.file === name && p.severity === 'error'))}

	<button
		class="tab"
		aria-current={current}
		onclick={() => (project.selected = name)}
		{@attach (tab) => void (current && tab.scrollIntoView({ block: 'nearest' }))}
	>
		{name}
		{#if broken}<span role="img" aria-label="has an error"></span>{/if}
	</button>

	<style>
		span {
			display: inline-block;
			width: 7px;
			height: 7px;
			border-radius: 50%;
			background: var(--error);
		}
	</style>
</svelte:template>

<div class="bar">
	<div class="files" role="group" aria-label="Files">
		{#each names as name (name)}<FileTab {name} />{/each}
	</div>

	<IconButton icon="add" label="Add a file" onclick={add} />

	{#if project.file.name !== ENTRY}
		{const name = $derived(project.file.name)}

		<div class="actions">
			<IconButton
				icon="rename"
				label="Rename {name}"
				onclick={() => (naming = { from: name, name })}
			/>
			<IconButton
				icon="delete"
				label="Delete {name}"
				onclick={() => (project.file.source.trim() ? (deleting = name) : remove(name))}
			/>
		</div>
	{/if}
</div>

{#if deleting}
	<Confirm
		name={deleting}
		onanswer={(yes) => {
			if (yes && deleting) remove(deleting);
			deleting = null;
		}}
	/>
{/if}

{#if naming}
	<form onsubmit={submit}>
		{#key naming}
			<input
				class="field"
				aria-label="File name"
				aria-invalid={!!naming.fault}
				aria-describedby={id}
				autocapitalize="off"
				spellcheck="false"
				bind:value={naming.name}
				onkeydown={({ key }) => key === 'Escape' && finish()}
				{@attach select_stem}
			/>
		{/key}
		<button class="button primary">{naming.from ? 'Rename' : 'Add'}</button>
		<button class="button" type="button" onclick={finish}>Cancel</button>
		<p {id} role="alert">{naming.fault}</p>
	</form>
{/if}

<style>
	.files {
		display: flex;
		overflow-x: auto;
		scrollbar-width: none;
	}

	.actions {
		display: flex;
		margin-left: auto;
	}

	form {
		display: grid;
		grid-template-columns: 1fr auto auto;
		gap: 0 6px;
		padding: 8px 14px;
		border-bottom: 1px solid var(--line);
	}

	p {
		grid-column: 1 / -1;
		color: var(--error);
		font-size: 13px;
		overflow-wrap: anywhere;
	}
</style>
