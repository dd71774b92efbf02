import { readFileSync, realpathSync, statSync } from 'node:fs';
import { relative, sep } from 'node:path';
import { entries_of } from '../rewrite/io/walk.ts';
import { Refusal } from '../rewrite/refusal.ts';

/** The content of each file of a folder, by its path in there, with `/`. */
export type Files = Map<string, Buffer>;

export function name_in(folder: string, path: string): string {
	return relative(folder, path).replaceAll(sep, '/');
}

/** Follows links, as svelte-package does. */
export function read_files(top: string): Files {
	const files: Files = new Map();

	function visit(folder: string, around: string[]): void {
		const real = realpathSync(folder);
		if (around.includes(real)) {
			throw new Refusal({ path: folder }, 'this links to a folder that holds it. Remove the link');
		}
		for (const path of entries_of(folder)) {
			const stats = statSync(path);
			if (stats.isDirectory()) visit(path, [...around, real]);
			else if (stats.isFile()) files.set(name_in(top, path), readFileSync(path));
		}
	}

	visit(top, []);
	return files;
}
