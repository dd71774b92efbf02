<script lang="ts">
	import { tick } from 'svelte';
	import {
		delete_draft,
		list_drafts,
		read_draft,
		status_of,
		watch_drafts,
		write_draft,
		type StoredDraft
	} from '../project/draft-store.ts';
	import { MAX_NAME, read_title } from '../project/files.ts';
	import type { Router } from '../router.svelte.ts';
	import Confirm from '../ui/Confirm.svelte';
	import Dialog from '../ui/Dialog.svelte';
	import IconButton from '../ui/IconButton.svelte';

	let { router, onclose }: { router: Router; onclose: () => void } = $props();

	let list = $state.raw(list_drafts());
	let deleting: StoredDraft | null = $state.raw(null);
	let intro: HTMLElement;

	const { drafts, unreadable } = $derived(list);
	const open = $derived(router.project?.draft?.id);

	$effect(() => watch_drafts(() => (list = list_drafts())));

	function remove(id: string): void {
		if (id === open) router.discard();
		delete_draft(id);
		intro.focus();
	}

	function retitle(id: string, title: string): void {
		const draft = read_draft(id);
		// A later time tells other tabs of the change, and one this close keeps the list's order.
		if (draft) write_draft(id, { ...draft, title: read_title(title), updated: draft.updated + 1 });
	}

	function select_text(input: HTMLInputElement): void {
		input.focus();
		input.select();
	}

	function describe({ updated, files }: StoredDraft): string {
		const time = new Date(updated).toLocaleString([], { dateStyle: 'medium', timeStyle: 'short' });
		return `${time} · ${files.map((file) => file.name).join(', ')}`;
	}
</script>

<svelte:template name="Row">
	{let { draft }: { draft: StoredDraft } = $props()}
	{let renaming = $state(false)}
	{let row: HTMLElement | undefined = $state()}

	{const finish = async (event: Event) => {
		event.preventDefault();
		renaming = false;
		await tick();
		row?.querySelector('button')?.focus();
	}}

	<li bind:this={row}>
		{#if renaming}
			{let title = $derived(draft.title)}

			<form
				onsubmit={(event) => {
					retitle(draft.id, title);
					finish(event);
				}}
			>
				<input
					class="field"
					aria-label="Title"
					maxlength={MAX_NAME}
					bind:value={title}
					onkeydown={(event) => event.key === 'Escape' && finish(event)}
					{@attach select_text}
				/>
				<button class="button primary">Rename</button>
			</form>
		{:else}
			<a href="#draft/{draft.id}">
				<strong>{draft.title}</strong>
				<small>
					{status_of(draft.id) === 'saved' ? '' : 'Not saved · '}{draft.id === open
						? 'Open now · '
						: ''}{describe(draft)}
				</small>
			</a>
			<IconButton icon="rename" label="Rename {draft.title}" onclick={() => (renaming = true)} />
			<IconButton icon="delete" label="Delete {draft.title}" onclick={() => (deleting = draft)} />
		{/if}
	</li>

	<style>
		li {
			display: flex;
			align-items: center;
			border-top: 1px solid var(--line);
		}

		a {
			flex: 1;
			min-width: 0;
			padding: 9px 6px;
			color: inherit;
			text-decoration: none;
		}

		a:hover strong {
			color: var(--accent);
		}

		strong,
		small {
			display: block;
			overflow: hidden;
			text-overflow: ellipsis;
			white-space: nowrap;
		}

		strong {
			font-weight: 600;
		}

		form {
			display: grid;
			flex: 1;
			grid-template-columns: 1fr auto;
			gap: 6px;
			padding-block: 13px;
		}

		small {
			color: var(--muted);
			font-size: 12.5px;
		}
	</style>
</svelte:template>

<Dialog title="Drafts" {onclose}>
	<p bind:this={intro} tabindex="-1">
		Whatever you edit becomes a draft, and stays in this browser until you delete it.
	</p>

	{#if drafts.length > 0}
		<ul>
			{#each drafts as draft (draft.id)}<Row {draft} />{/each}
		</ul>
	{:else}
		<p class="empty">No drafts yet.</p>
	{/if}

	{#if unreadable > 0}
		<p>
			{unreadable} more cannot be read: damaged, or from a later playground. Nothing was deleted.
		</p>
	{/if}
</Dialog>

{#if deleting}
	<Confirm
		name="“{deleting.title}”"
		onanswer={(yes) => {
			if (yes && deleting) remove(deleting.id);
			deleting = null;
		}}
	/>
{/if}
