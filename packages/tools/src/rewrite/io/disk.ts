import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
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

/** The files below a folder, in order. Links to folders are not followed. */
export function list_files(folder: string, enters: (name: string) => boolean): string[] {
	return fs
		.readdirSync(folder, { withFileTypes: true })
		.sort((a, b) => (a.name < b.name ? -1 : 1))
		.flatMap((entry) => {
			const path = join(folder, entry.name);
			if (entry.isDirectory()) return enters(entry.name) ? list_files(path, enters) : [];
			return fs.statSync(path, { throwIfNoEntry: false })?.isFile() ? path : [];
		});
}

export function is_source_folder(name: string): boolean {
	return name !== 'node_modules' && !name.startsWith('.');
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

/** Makes all of the changes or, if one fails, none. */
export function apply_changes(changes: Change[]): void {
	check_changes(changes);
	const undo: (() => void)[] = [];

	function create(path: string, content: string | Uint8Array): void {
		const folder = fs.mkdirSync(dirname(path), { recursive: true });
		if (folder) undo.push(() => fs.rmSync(folder, { recursive: true }));

		const handle = fs.openSync(path, 'wx');
		undo.push(() => fs.rmSync(path, { force: true }));
		try {
			fs.writeFileSync(handle, content);
		} finally {
			fs.closeSync(handle);
		}
	}

	const leftovers: string[] = [];
	try {
		// All text is on the disk before any file that exists is touched, and then only renamed.
		const swaps = changes.flatMap(({ path, before, after }) => {
			if (before === null) {
				create(path, after!);
				return [];
			}

			const target = after === null ? path : fs.realpathSync(path);
			const spare = join(dirname(target), `.${randomUUID()}`);
			if (after !== null) {
				create(`${spare}.new`, after);
				fs.chmodSync(`${spare}.new`, fs.statSync(target).mode);
			}
			return { target, spare, deletes: after === null };
		});

		for (const { target, spare, deletes } of swaps) {
			fs.renameSync(target, `${spare}.old`);
			undo.push(() => fs.renameSync(`${spare}.old`, target));
			leftovers.push(`${spare}.old`);
			if (!deletes) fs.renameSync(`${spare}.new`, target);
		}
	} catch (error) {
		for (const step of undo.reverse()) step();
		throw error;
	}
	for (const path of leftovers) fs.rmSync(path);
}
