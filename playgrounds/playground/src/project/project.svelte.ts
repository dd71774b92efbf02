import {
	create_draft_id,
	is_stored,
	read_draft,
	write_draft,
	type StoredDraft
} from './draft-store.ts';
import { ENTRY, type SourceFile } from './files.ts';

export interface Origin {
	/** The URL fragment that opens it. */
	hash: string;
	title: string;
	files: SourceFile[];
	trusted: boolean;
	example?: string | null;
	draft?: Pick<StoredDraft, 'id' | 'updated'>;
}

/** The open files. The first change makes a new draft of them, so no other is ever overwritten. */
export class Project {
	readonly example: string | null;

	hash: string;
	title: string;
	files: SourceFile[];
	trusted: boolean;
	draft: Origin['draft'];

	/** False when the browser refused the last change. */
	stored: boolean;
	selected = $state(ENTRY);

	constructor(origin: Origin) {
		this.example = origin.example ?? null;
		this.hash = $state(origin.hash);
		this.title = $state(origin.title);
		this.files = $state.raw(origin.files);
		this.trusted = $state(origin.trusted);
		this.draft = $state.raw(origin.draft);
		this.stored = $state(!origin.draft || is_stored(origin.draft.id));
	}

	get file(): SourceFile {
		return this.files.find((file) => file.name === this.selected) ?? this.files[0];
	}

	edit(name: string, source: string): void {
		this.#change(this.files.map((file) => (file.name === name ? { name, source } : file)));
	}

	add(file: SourceFile): void {
		this.#change([...this.files, file]);
		this.selected = file.name;
	}

	rename(from: string, name: string): void {
		this.#change(this.files.map((file) => (file.name === from ? { ...file, name } : file)));
		this.selected = name;
	}

	remove(name: string): void {
		this.#change(this.files.filter((file) => file.name !== name));
		this.selected = ENTRY;
	}

	retitle(title: string): void {
		this.title = title;
		this.#save();
	}

	trust(): void {
		this.trusted = true;
		if (this.draft) this.#save();
	}

	#change(files: SourceFile[]): void {
		this.files = files;
		this.#save();
	}

	#save(): void {
		const { title, example, trusted, files, draft } = this;

		// If another tab has changed this draft since, both versions are kept.
		const ours = draft && read_draft(draft.id)?.updated === draft.updated;
		const id = ours ? draft.id : create_draft_id();
		const updated = Date.now();

		write_draft(id, { title, updated, example, trusted, files });
		this.stored = is_stored(id);
		this.draft = { id, updated };

		// A reload must open the draft, and not what it began as.
		const hash = `#draft/${id}`;
		if (hash !== this.hash && location.hash === this.hash) history.replaceState(null, '', hash);
		this.hash = hash;
	}
}
