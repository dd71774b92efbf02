<script lang="ts">
	import { SvelteSet } from 'svelte/reactivity';
	import {
		delete_draft,
		list_drafts,
		write_draft,
		type StoredDraft
	} from '../project/draft-store.ts';
	import type { Project } from '../project/project.svelte.ts';
	import Dialog from '../ui/Dialog.svelte';

	let { project, onclose }: { project: Project | null; onclose: () => void } = $props();

	const { drafts, unreadable } = list_drafts();
	const deleted = new SvelteSet<string>();

	function toggle(draft: StoredDraft): void {
		if (deleted.delete(draft.id)) {
			write_draft(draft.id, draft);
		} else {
			deleted.add(draft.id);
			delete_draft(draft.id);
		}
	}

	function close(): void {
		// The address of a deleted draft would not survive a reload.
		const open = project?.draft?.id;
		if (open && deleted.has(open) && location.hash === project?.hash) location.replace('#new');
		onclose();
	}

	function describe({ updated, files }: StoredDraft): string {
		const time = new Date(updated).toLocaleString([], { dateStyle: 'medium', timeStyle: 'short' });
		return `${time} · ${files.map((file) => file.name).join(', ')}`;
	}
</script>

<svelte:template name="Row">
	{let { draft }: { draft: StoredDraft } = $props()}
	{const gone = $derived(deleted.has(draft.id))}

	<li class={{ gone }}>
		<a href={gone ? undefined : `#draft/${draft.id}`}>
			<strong>{draft.title}</strong>
			<small>{draft.id === project?.draft?.id ? 'Open now · ' : ''}{describe(draft)}</small>
		</a>
		<button class="button" onclick={() => toggle(draft)}>
			{gone ? 'Restore' : 'Delete'}
			<span class="visually-hidden">{draft.title}</span>
		</button>
	</li>

	<style>
		li {
			display: flex;
			align-items: center;
			gap: 8px;
			border-top: 1px solid var(--line);
		}

		a {
			flex: 1;
			min-width: 0;
			padding: 9px 6px;
			color: inherit;
			text-decoration: none;
		}

		a[href]:hover strong {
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

		.gone strong {
			text-decoration: line-through;
		}

		small,
		button {
			color: var(--muted);
			font-size: 12.5px;
		}
	</style>
</svelte:template>

<Dialog title="Drafts" onclose={close}>
	<p>Whatever you edit becomes a draft, and stays in this browser until you delete it.</p>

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
