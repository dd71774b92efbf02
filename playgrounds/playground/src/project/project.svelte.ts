import type { Needs } from '../download/vite-app.ts';
import { map_imports } from '../editor/imports.ts';
import { notices } from '../notices.svelte.ts';
import {
	create_draft_id,
	read_draft,
	status_of,
	write_draft,
	type Status,
	type StoredDraft
} from './draft-store.ts';
import { copy_title, ENTRY, files_by_specifier, type SourceFile } from './files.ts';
import { was_left_running } from './running.ts';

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

	/** Whether the draft is stored as it stands here. It is `null` before there is one. */
	status: Status | null = $state(null);
	/** Whether the page froze or was killed the last time that this draft ran. */
	froze = $state(false);
	selected = $state(ENTRY);
	/** As of the last build. It is not stored. */
	needs?: Needs;

	constructor(origin: Origin) {
		this.example = origin.example ?? null;
		this.hash = $state(origin.hash);
		this.title = $state(origin.title);
		this.files = $state.raw(origin.files);
		this.trusted = $state(origin.trusted);
		this.draft = $state.raw(origin.draft);
		this.follow_draft();

		if (origin.draft) this.froze = was_left_running(origin.draft.id, () => (this.froze = false));
	}

	/** Until this is true, nothing of the project runs, and nothing is fetched for it. */
	get may_run(): boolean {
		return this.trusted && !this.froze;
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

	/** Renames a file, also in the imports that name it. */
	rename(from: string, name: string): void {
		const known = files_by_specifier(this.files.map((file) => file.name));
		const follow = (specifier: string): string =>
			known.get(specifier) === from ? `./${name}` : specifier;

		const files = this.files.map((file) => map_imports(file, follow));
		this.#change(files.map((file) => (file.name === from ? { ...file, name } : file)));
		this.selected = name;
	}

	remove(name: string): void {
		this.#change(this.files.filter((file) => file.name !== name));
		this.selected = ENTRY;
	}

	retitle(title: string): void {
		this.title = title;
		this.save();
	}

	allow_to_run(): void {
		this.froze = false;
		if (this.trusted) return;

		this.trusted = true;
		if (this.draft) this.save();
	}

	/** Takes over what has happened to the stored draft, here or in another tab. */
	follow_draft(): void {
		if (!this.draft) return;

		const stored = read_draft(this.draft.id);
		this.status = stored ? status_of(stored.id) : 'deleted';
		if (!stored || stored.updated === this.draft.updated) return;

		this.title = stored.title;
		this.files = stored.files;
		this.trusted = stored.trusted;
		this.draft = { id: stored.id, updated: stored.updated };
	}

	#change(files: SourceFile[]): void {
		this.files = files;
		this.save();
	}

	save(): void {
		const stored = this.draft && read_draft(this.draft.id);
		const overtaken = stored && stored.updated !== this.draft?.updated;

		if (overtaken) {
			this.title = copy_title(this.title);
			notices.current = {
				text: `Another tab has changed this draft. Yours is now “${this.title}”.`
			};
		}

		const { title, example, trusted, files, draft } = this;
		const id = draft && !overtaken ? draft.id : create_draft_id();
		const updated = Math.max(Date.now(), (draft?.updated ?? 0) + 1);

		this.draft = { id, updated };
		write_draft(id, { title, updated, example, trusted, files });

		// A reload must open the draft, and not what it began as.
		const hash = `#draft/${id}`;
		if (hash !== this.hash && location.hash === this.hash) history.replaceState(null, '', hash);
		this.hash = hash;
	}
}
