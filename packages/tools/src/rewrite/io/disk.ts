import * as fs from 'node:fs';
import { basename, dirname } from 'node:path';
import { Refusal } from '../refusal.ts';

export function is_system_error(error: unknown): error is NodeJS.ErrnoException {
	return error instanceof Error && 'syscall' in error;
}

/** True also for a link that leads nowhere. */
export function exists(path: string): boolean {
	return fs.lstatSync(path, { throwIfNoEntry: false }) !== undefined;
}

export function is_readable(path: string): boolean {
	try {
		fs.accessSync(path, fs.constants.R_OK);
		return true;
	} catch {
		return false;
	}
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
		throw new Refusal(
			{ path },
			stats ? 'this is not a file. Name a .svelte file' : 'there is no such file. Check the path'
		);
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
