import { lstatSync, readFileSync, readlinkSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve } from 'node:path';
import type { Change } from '../change.ts';
import { is_within } from './project.ts';
import { entries_of, follow } from './walk.ts';

const LEFT_OUT = ['node_modules', '.git'];

export interface Copy extends Change {
	/** The real path of the original. */
	original: string;
}

/**
 * Plans a copy of a file or folder in `out`. A link within the folder stays a link. One that leads
 * out of it becomes what it leads to, so that the copy is complete wherever it is put.
 */
export function plan_copy(start: string, out: string): { copies: Copy[]; left_out: string[] } {
	const top = realpathSync(start);
	const real_out = follow(out) ? realpathSync(out) : resolve(out);
	const copies: Copy[] = [];
	const left_out: string[] = [];

	function add(path: string, to: string, after: Uint8Array, mode: number): void {
		copies.push({ path: to, before: null, after, mode, original: path });
	}

	/** `around` holds the real path of each folder that is being copied. */
	function visit(path: string, to: string, around: string[]): void {
		const own = lstatSync(path);
		const stats = follow(path);
		const real = stats ? realpathSync(path) : path;

		if (path === real_out) return;
		if (around.length > 0 && LEFT_OUT.includes(basename(path))) return void left_out.push(path);

		const is_internal = is_within(top, path) && is_within(top, real);
		const is_cycle = around.some((folder) => is_within(real, folder));
		if (own.isSymbolicLink() && (!stats || is_internal || is_cycle)) {
			const destination = readlinkSync(path);
			const kept =
				stats && is_internal && isAbsolute(destination)
					? relative(dirname(path), real)
					: destination;
			add(path, to, Buffer.from(kept || '.'), own.mode);
		} else if (stats!.isFile()) {
			add(real, to, readFileSync(real), stats!.mode);
		} else if (stats!.isDirectory()) {
			const entries = entries_of(real);
			if (entries.length === 0 && to !== out) add(real, to, new Uint8Array(), stats!.mode);
			for (const entry of entries) visit(entry, join(to, basename(entry)), [...around, real]);
		} else {
			left_out.push(path);
		}
	}

	visit(top, statSync(top).isFile() ? join(out, basename(start)) : out, []);
	return { copies, left_out };
}
