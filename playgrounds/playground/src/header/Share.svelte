<script lang="ts">
	import { save_zip } from '../download/zip.ts';
	import { MAX_NAME, read_title } from '../project/files.ts';
	import { encode_link } from '../project/link.ts';
	import type { Project } from '../project/project.svelte.ts';
	import Dialog from '../ui/Dialog.svelte';
	import Icon from '../ui/Icon.svelte';

	let { project, onclose }: { project: Project; onclose: () => void } = $props();

	let url = $state('');
	let fault = $state('');
	let status = $state('');
	let field: HTMLInputElement | undefined = $state();

	const link = $derived(
		encode_link(project).then((fragment) => new URL(`#${fragment}`, location.href).href)
	);

	$effect(() => {
		status = '';
		link.then(
			(href) => (url = href),
			(error: Error) => (fault = error.message)
		);
	});

	// A new title makes a new link, often just as the user has selected the old one.
	$effect(() => {
		if (url && field === document.activeElement) field?.select();
	});

	async function download_project(): Promise<void> {
		status = 'Packing…';

		try {
			await (await import('../download/download-app.ts')).download_app(project);
			status = 'Unzip it, then run npm install and npm run dev.';
		} catch {
			status =
				"The playground's server did not give the compiler. Try again, or download the files alone.";
		}
	}

	/** Needs no server, so it can always save the user's work. */
	function download_files(): void {
		save_zip(
			project.title,
			project.files.map(({ name, source }) => [name, source])
		);
	}

	async function copy(): Promise<void> {
		try {
			await navigator.clipboard.writeText(await link);
			status = 'Copied.';
		} catch {
			field?.select();
			status = 'The browser refused. Copy the selected link.';
		}
	}
</script>

<Dialog title="Share" {onclose}>
	<p>The link holds all of your files. Nothing is uploaded, and later edits do not change it.</p>

	<label>
		Title
		<input
			class="field"
			value={project.title}
			maxlength={MAX_NAME}
			onchange={(event) => project.retitle(read_title(event.currentTarget.value))}
		/>
	</label>

	{#if fault}
		<p class="fault" role="alert">{fault}</p>
	{:else}
		<label>
			Link
			<input bind:this={field} class="field" readonly value={url} onfocus={() => field?.select()} />
		</label>
	{/if}

	<div class="actions">
		{#if !fault}
			<!-- svelte-ignore a11y_autofocus (it is what the dialog was opened for) -->
			<button class="button primary" autofocus onclick={copy}>Copy link</button>
		{/if}
		<button class="button" onclick={download_project}>
			<Icon name="download" /> Download project
		</button>
		<button class="button" onclick={download_files}>Download files</button>
		<span role="status">{status}</span>
	</div>
</Dialog>

<style>
	label {
		display: grid;
		gap: 4px;
		font-weight: 500;
	}

	input {
		font-weight: 400;
	}

	.fault {
		color: var(--error);
	}

	.actions {
		display: flex;
		flex-wrap: wrap;
		align-items: center;
		gap: 8px;
	}

	[role='status'] {
		color: var(--muted);
	}
</style>
