import { SvelteMap } from 'svelte/reactivity';
import { decode_draft, DRAFT_PREFIX, encode_draft, type Draft } from './draft.ts';
import { copy_title } from './files.ts';

export interface StoredDraft extends Draft {
	id: string;
}

/** Drafts that the browser would not store. They last as long as the page. */
const unsaved = new SvelteMap<string, string>();
const changes = new EventTarget();

addEventListener('storage', ({ key }) => {
	if (key !== null && !key.startsWith(DRAFT_PREFIX)) return;

	// Another tab has written a draft of which we hold an unsaved version. Both are kept.
	const id = key?.slice(DRAFT_PREFIX.length) ?? '';
	const ours = unsaved.has(id) && read_draft(id);
	if (ours && with_storage((storage) => storage.getItem(key!))) {
		unsaved.delete(id);
		unsaved.set(create_draft_id(), encode_draft({ ...ours, title: copy_title(ours.title) }));
	}

	flush();
});

// A page that the browser has put to sleep gets no `storage` events.
document.addEventListener('visibilitychange', flush);

/** Calls `listener` whenever a draft may have changed, in any tab. Returns a way to stop. */
export function watch_drafts(listener: () => void): () => void {
	changes.addEventListener('change', listener);
	return () => changes.removeEventListener('change', listener);
}

/** Stores each draft that there is room for by now. */
function flush(): void {
	for (const [id, text] of unsaved) {
		with_storage((storage) => {
			storage.setItem(DRAFT_PREFIX + id, text);
			unsaved.delete(id);
		});
	}

	changes.dispatchEvent(new Event('change'));
}

export function has_unsaved_drafts(): boolean {
	return unsaved.size > 0;
}

export function create_draft_id(): string {
	const [high, low] = crypto.getRandomValues(new Uint32Array(2));
	return high.toString(36) + low.toString(36);
}

export function read_draft(id: string): StoredDraft | null {
	const text = unsaved.get(id) ?? with_storage((storage) => storage.getItem(DRAFT_PREFIX + id));
	const draft = text ? decode_draft(text) : null;
	return draft && { ...draft, id };
}

/** Only a draft that is `saved` will survive a reload as it stands. */
export type Status = 'saved' | 'unsaved' | 'deleted';

export function status_of(id: string): Status {
	if (unsaved.has(id)) return 'unsaved';
	return with_storage((storage) => storage.getItem(DRAFT_PREFIX + id)) ? 'saved' : 'deleted';
}

export function write_draft(id: string, draft: Draft): void {
	unsaved.set(id, encode_draft(draft));
	flush();
}

export function delete_draft(id: string): void {
	unsaved.delete(id);
	with_storage((storage) => storage.removeItem(DRAFT_PREFIX + id));
	flush();
}

/** The latest comes first. Those that cannot be read are counted and left as they are. */
export function list_drafts(): { drafts: StoredDraft[]; unreadable: number } {
	const stored = (with_storage(Object.keys) ?? [])
		.filter((key) => key.startsWith(DRAFT_PREFIX))
		.map((key) => key.slice(DRAFT_PREFIX.length));

	const all = [...new Set([...stored, ...unsaved.keys()])].map(read_draft);
	const drafts = all.filter((draft) => draft !== null).sort((a, b) => b.updated - a.updated);
	return { drafts, unreadable: all.length - drafts.length };
}

/** Storage throws when it is full, and even on access when the user has blocked it. */
export function with_storage<T>(action: (storage: Storage) => T): T | undefined {
	try {
		return action(localStorage);
	} catch {
		return undefined;
	}
}
