import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Change } from '../change.ts';
import { Refusal } from '../refusal.ts';

export function is_system_error(error: unknown): error is NodeJS.ErrnoException {
	return error instanceof Error && 'syscall' in error;
}

/** True also for a link that leads nowhere. */
export function exists(path: string): boolean {
	return fs.lstatSync(path, { throwIfNoEntry: false }) !== undefined;
}

export function decode(path: string, bytes: Buffer): string {
	const text = bytes.toString();
	const is_valid = Buffer.from(text).equals(bytes);
	if (is_valid && !text.slice(0, 2).includes('\0')) return text;

	// Writing such a file back would damage it.
	const line = text.slice(0, Math.max(text.indexOf('\uFFFD'), 0)).split('\n').length;
	throw new Refusal(
		{ path, line },
		'the file is not UTF-8, which Svelte expects. Save it as UTF-8'
	);
}

export function read_text(path: string): string {
	const stats = fs.statSync(path, { throwIfNoEntry: false });
	if (!stats?.isFile())
		throw new Refusal({ path }, stats ? 'this is not a file' : 'there is no such file');
	return decode(path, fs.readFileSync(path));
}

/** macOS and Windows take names for the same that differ only in case, or in how an accent is encoded. */
export function fold_case(path: string): string {
	return path.normalize().toLowerCase();
}

/** Whether a new component at `path` would clash with a file, on any system. */
export function is_taken(path: string): boolean {
	const name = fold_case(basename(path));
	// An import of `./Row.svelte` leads to `Row.svelte.ts`, but only until `Row.svelte` exists.
	const rivals = ['', '.js', '.ts', '.d.ts'].map((suffix) => name + suffix);
	const entries = exists(dirname(path)) ? fs.readdirSync(dirname(path)) : [];
	return entries.some((entry) => rivals.includes(fold_case(entry)));
}

/** Refuses changes that would overwrite a file, or an edit made since it was read. */
export function check_changes(changes: Change[]): void {
	for (const { path, before } of changes) {
		if (before === null && exists(path)) throw new Refusal({ path }, 'this file exists already');
		if (before === null) continue;

		if (read_text(path) !== before) throw new Refusal({ path }, 'the file changed in the meantime');
		fs.accessSync(path, fs.constants.W_OK);
	}
}

/** Creates what does not exist yet, and adds to `undo` the way to take it back. */
function create(path: string, content: string | Uint8Array, undo: Undo, mode?: number): void {
	const type = (mode ?? 0) & fs.constants.S_IFMT;
	const is_folder = type === fs.constants.S_IFDIR;

	const folder = fs.mkdirSync(is_folder ? path : dirname(path), { recursive: true });
	if (folder) undo.push(() => fs.rmSync(folder, { recursive: true }));
	if (is_folder) return;

	if (type === fs.constants.S_IFLNK) {
		fs.symlinkSync(Buffer.from(content), path);
		undo.push(() => fs.unlinkSync(path));
		return;
	}

	const handle = fs.openSync(path, 'wx');
	undo.push(() => fs.rmSync(path, { force: true }));
	try {
		fs.writeFileSync(handle, content);
		if (mode !== undefined) fs.fchmodSync(handle, mode & 0o7777);
	} finally {
		fs.closeSync(handle);
	}
}

type Undo = (() => void)[];

/**
 * Makes all of the changes or, if one fails, none. Even if the process is killed, each file is
 * whole and no import is broken: new files come first, deletions last, and one rename replaces a file.
 */
export function apply_changes(changes: Change[]): void {
	check_changes(changes);
	const undo: Undo = [];
	const backups: string[] = [];
	const spare = (path: string): string => join(dirname(path), `.${randomUUID()}.tmp`);

	try {
		const replacements = changes.flatMap(({ path, before, after, mode }) => {
			if (after === null) return [];
			if (before === null) {
				create(path, after, undo, mode);
				return [];
			}

			const target = fs.realpathSync(path);
			const [fresh, backup] = [spare(target), spare(target)];
			create(fresh, after, undo, fs.statSync(target).mode);
			create(backup, before, undo, fs.statSync(target).mode);
			return { target, fresh, backup };
		});

		for (const { target, fresh, backup } of replacements) {
			fs.renameSync(fresh, target);
			undo.push(() => fs.renameSync(backup, target));
			backups.push(backup);
		}

		for (const { path } of changes.filter(({ after }) => after === null)) {
			const backup = spare(path);
			fs.renameSync(path, backup);
			undo.push(() => fs.renameSync(backup, path));
			backups.push(backup);
		}
	} catch (error) {
		for (const step of undo.reverse()) step();
		throw error;
	}
	for (const path of backups) fs.rmSync(path);
}
