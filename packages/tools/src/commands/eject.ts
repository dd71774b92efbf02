import { readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import type { Change } from '../rewrite/change.ts';
import { eject, TAG } from '../rewrite/eject.ts';
import { run_rewrite, type RewriteCommand } from '../rewrite/io/command.ts';
import { decode, exists, is_source_folder, list_files } from '../rewrite/io/disk.ts';
import { project_runes } from '../rewrite/io/project.ts';
import { Refusal } from '../rewrite/refusal.ts';

/** Reports every file that is refused, not only the first. */
async function eject_files(files: string[], runes: boolean): Promise<Change[]> {
	const changes: Change[] = [];
	const refusals: Refusal[] = [];
	const planned = new Set<string>();
	const key = (path: string): string => resolve(path).toLowerCase();

	for (const path of files.filter((each) => each.endsWith('.svelte'))) {
		const bytes = readFileSync(path);
		if (!bytes.includes(TAG) && !bytes.includes(TAG, 0, 'utf16le')) continue;

		try {
			const made = eject(path, decode(path, bytes), {
				exists: (file) => planned.has(key(file)) || exists(file),
				runes: runes || (await project_runes(path))
			});
			for (const change of made) planned.add(key(change.path));
			changes.push(...made);
		} catch (error) {
			if (!(error instanceof Refusal)) throw error;
			refusals.push(error);
		}
	}

	if (refusals.length > 0) throw new AggregateError(refusals);
	return changes;
}

export const command: RewriteCommand = {
	usage: 'eject <path> [options]',
	summary: 'Moves every template in a file or folder into its own file, for stock Svelte.',
	arity: [1, 1],
	options: { out: { value: 'folder', help: 'Write an ejected copy there, and leave the source' } },

	async plan([path], options) {
		const stats = statSync(path, { throwIfNoEntry: false });
		if (!stats) throw new Refusal({ path }, 'there is no such file or folder');
		if (stats.isFile() && !path.endsWith('.svelte'))
			throw new Refusal({ path }, 'this is not a .svelte file');

		const folder = stats.isFile() ? dirname(path) : path;
		const files = stats.isFile() ? [path] : list_files(path, is_source_folder);
		const out = options.out as string | undefined;

		if (out === undefined) {
			// Of several names for one file, the file's own is the one that its imports resolve from.
			const changes = await eject_files(
				[...new Set(files.map((file) => realpathSync(file)))],
				!!options.runes
			);
			return { changes, note: changes.length === 0 ? `No template found in ${path}` : undefined };
		}

		const sources = files.filter((file) => !resolve(file).startsWith(resolve(out) + sep));
		const ejected = await eject_files(sources, !!options.runes);
		const contents = new Map<string, Change['after']>(
			sources.map((file) => [file, readFileSync(file)])
		);
		for (const change of ejected) contents.set(change.path, change.after);

		const changes = [...contents].map(([file, after]) => ({
			path: join(out, relative(folder, file)),
			before: null,
			after
		}));
		return { changes };
	}
};

export const run = (args: string[]): Promise<number> => run_rewrite(command, args);
