// The record of a change that is under way, from which this run or the next can undo or finish it.
// Both only rename and delete, so they work on a full disk, and both can be cut short and run again.
import { createHash, randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { free_name } from '../names.ts';
import { exists } from './disk.ts';
import { folders_above, shown } from './project.ts';

export interface Entry {
	path: string;
	existed: boolean;
	/** Of the new content. A file that is deleted has none. */
	hash?: string;
	/** Whether the install may write to the file too. */
	is_shared: boolean;
}

export interface Plan {
	entries: Entry[];
	/** The folders that the change makes, each after its parent. */
	folders: string[];
	/** Files, and folders if they are empty, to delete once the change is final. */
	obsolete: string[];
}

/**
 * While `staging`, no file of the user's has changed. While `swapping`, any may have. Once `final`,
 * all have. The phase ends the journal's name, since a rename cannot be half done.
 */
type Phase = 'staging' | 'swapping' | 'final';

const NAME = /^\.svelte-template-((\d+)-[0-9a-f]+)\.(staging|swapping|final)$/;

export function hash_of(content: string | Uint8Array): string {
	return createHash('sha256').update(content).digest('hex');
}

function hash_at(path: string): string | undefined {
	const stats = fs.lstatSync(path);
	if (stats.isSymbolicLink()) return hash_of(fs.readlinkSync(path, 'buffer'));
	return stats.isFile() ? hash_of(fs.readFileSync(path)) : undefined;
}

/** Deletes a file, or a folder if it is empty. */
function remove(path: string): void {
	if (!exists(path)) return;
	if (!fs.lstatSync(path).isDirectory()) fs.unlinkSync(path);
	else if (fs.readdirSync(path).length === 0) fs.rmdirSync(path);
}

function map_paths({ entries, folders, obsolete }: Plan, map: (path: string) => string): Plan {
	return {
		entries: entries.map((entry) => ({ ...entry, path: map(entry.path) })),
		folders: folders.map(map),
		obsolete: obsolete.map(map)
	};
}

export class Journal {
	#root: string;
	#id: string;
	#phase: Phase;
	#plan: Plan;
	#numbers: Map<Entry, number>;

	constructor(
		root: string,
		plan: Plan,
		id = `${process.pid}-${randomBytes(4).toString('hex')}`,
		phase: Phase = 'staging'
	) {
		this.#root = root;
		this.#id = id;
		this.#phase = phase;
		this.#plan = plan;
		this.#numbers = new Map(plan.entries.map((entry, i) => [entry, i]));
	}

	#path(phase = this.#phase): string {
		return join(this.#root, `.svelte-template-${this.#id}.${phase}`);
	}

	/** Where the new content waits, and where the original is kept. Both are beside the file. */
	spares(entry: Entry): { staged: string; original: string } {
		const stem = join(dirname(entry.path), `.${this.#id}-${this.#numbers.get(entry)}`);
		return { staged: `${stem}.new`, original: `${stem}.old` };
	}

	save(): void {
		// With relative paths, a project that is moved or copied still recovers by itself.
		const plan = map_paths(this.#plan, (path) => relative(this.#root, path));
		fs.writeFileSync(this.#path(), JSON.stringify(plan), { flag: 'wx', flush: true });
	}

	enter(phase: Phase): void {
		fs.renameSync(this.#path(), this.#path(phase));
		this.#phase = phase;
	}

	#is_swapped(entry: Entry): boolean {
		const { staged, original } = this.spares(entry);
		return this.#phase !== 'staging' && !exists(staged) && (exists(original) || !entry.existed);
	}

	/** Whether someone has written to a file since the change did. */
	#is_edited(entry: Entry): boolean {
		return this.#is_swapped(entry) && exists(entry.path) && hash_at(entry.path) !== entry.hash;
	}

	/** Puts every file back. An edit made since is kept beside its file, unless `is_expected`. */
	undo(is_expected: (entry: Entry) => boolean): void {
		for (const entry of this.#plan.entries.toReversed()) {
			const { path } = entry;
			const { staged, original } = this.spares(entry);
			const is_swapped = this.#is_swapped(entry);

			if (!is_expected(entry) && this.#is_edited(entry)) {
				const kept = free_name(`${path}.edited`, exists);
				fs.renameSync(path, kept);
				console.error(`${shown(path)} was edited in the meantime. That version is ${shown(kept)}`);
			}

			if (exists(original) && (is_swapped || !exists(path))) fs.renameSync(original, path);
			else if (is_swapped) remove(path);
			[original, staged].forEach(remove);
		}
		[...this.#plan.folders.toReversed(), this.#path()].forEach(remove);
	}

	/** Deletes the originals, after which there is no way back. */
	finish(): void {
		const originals = this.#plan.entries.map((entry) => this.spares(entry).original);
		[...originals, ...this.#plan.obsolete, this.#path()].forEach(remove);
	}

	/** For a change whose process is gone. It stays if it is whole and the user has built on it. */
	recover(): 'finished' | 'undone' {
		const { entries } = this.#plan;
		const is_in_use =
			entries.every((entry) => this.#is_swapped(entry)) &&
			entries.some((entry) => !entry.is_shared && this.#is_edited(entry));
		if (is_in_use) this.enter('final');

		if (this.#phase === 'final') this.finish();
		else this.undo(() => false);
		return this.#phase === 'final' ? 'finished' : 'undone';
	}
}

/** An install runs scripts, and a script may run another of our commands. */
function is_another_process(pid: number): boolean {
	try {
		return pid !== process.pid && process.kill(pid, 0);
	} catch (error) {
		return (error as NodeJS.ErrnoException).code === 'EPERM';
	}
}

function journals_in(folder: string): Journal[] {
	let names: string[];
	try {
		names = fs.readdirSync(folder);
	} catch {
		// The path is a file, is missing, or is a folder above the project that we may not list.
		return [];
	}

	return names.flatMap((name) => {
		const [, id, pid, phase] = NAME.exec(name) ?? [];
		if (!id || is_another_process(Number(pid))) return [];

		// Anyone can put a file into a folder such as `/tmp`.
		const { uid } = fs.lstatSync(join(folder, name));
		if (uid !== process.getuid?.() && uid !== fs.statSync(folder).uid) return [];

		let plan: Plan = { entries: [], folders: [], obsolete: [] };
		try {
			plan = JSON.parse(fs.readFileSync(join(folder, name), 'utf8'));
		} catch (error) {
			// A journal that was cut short is all that its run wrote.
			if (phase !== 'staging') throw error;
		}
		const absolute = map_paths(plan, (path) => resolve(folder, path));
		return new Journal(folder, absolute, id, phase as Phase);
	});
}

/** The changes that were cut short, in the projects around these paths. */
export function find_journals(paths: string[]): Journal[] {
	return [...new Set(paths.flatMap((path) => folders_above(resolve(path))))].flatMap(journals_in);
}
