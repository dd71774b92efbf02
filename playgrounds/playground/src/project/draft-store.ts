import { decode_draft, DRAFT_PREFIX, encode_draft, type Draft } from './draft.ts';

export interface StoredDraft extends Draft {
	id: string;
}

/** Drafts that the browser would not store. They last as long as the page. */
const unsaved = new Map<string, string>();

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

/** Whether the draft's latest state will survive a reload. */
export function is_stored(id: string): boolean {
	return !unsaved.has(id);
}

export function write_draft(id: string, draft: Draft): void {
	const text = encode_draft(draft);
	unsaved.set(id, text);

	with_storage((storage) => {
		storage.setItem(DRAFT_PREFIX + id, text);
		unsaved.delete(id);
	});
}

export function delete_draft(id: string): void {
	unsaved.delete(id);
	with_storage((storage) => storage.removeItem(DRAFT_PREFIX + id));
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
