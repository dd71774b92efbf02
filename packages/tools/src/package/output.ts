import { lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fold_case } from '../rewrite/io/disk.ts';
import { folders_above } from '../rewrite/io/project.ts';
import { entries_of, follow } from '../rewrite/io/walk.ts';
import { write_changes, type Write } from '../rewrite/io/write.ts';
import type { Files } from './files.ts';
import type { Library } from './library.ts';

/** All that is below a folder, with each folder after its content. Links are not followed. */
function list(folder: string): string[] {
	return entries_of(folder).flatMap((path) =>
		lstatSync(path).isDirectory() ? [...list(path), path] : path
	);
}

/**
 * Makes the output hold `files`, and leaves those alone that it holds already. `--preserve-output`
 * keeps other files, less those named in `previous`, which an earlier build of this watcher wrote.
 */
export async function write_output(
	{ root, input, output, preserve_output }: Library,
	files: Files,
	previous: Iterable<string> = []
): Promise<void> {
	const paths = [...files.keys()].map((name) => join(output, name));
	const wanted_files = new Set(paths);
	const wanted_folders = new Set(paths.flatMap((path) => folders_above(path).slice(1)));
	const folded = new Set([...wanted_files, ...wanted_folders].map(fold_case));
	const outdated = new Set([...previous].map((name) => join(output, name)));

	const is_folder = (path: string): boolean => lstatSync(path).isDirectory();
	const is_wanted = (path: string): boolean =>
		is_folder(path) ? wanted_folders.has(path) : lstatSync(path).isFile() && wanted_files.has(path);
	const unwanted = (follow(output) ? list(output) : []).filter((path) => !is_wanted(path));

	function remove(entries: string[], writes: Write[] = []): Promise<void> {
		const deletions = entries
			.filter((path) => !is_folder(path))
			.map((path) => ({ path, after: null }));
		return write_changes([...writes, ...deletions], { root, obsolete: entries.filter(is_folder) });
	}

	// A link, `row.svelte` for `Row.svelte`, or a folder for a file has to go before a file can come.
	const blocking = new Set(unwanted.filter((path) => folded.has(fold_case(path))));
	const is_in_the_way = (path: string): boolean =>
		folders_above(path).some((each) => blocking.has(each));
	await remove(unwanted.filter(is_in_the_way));

	const writes = [...files].flatMap(([name, after]): Write[] => {
		const path = join(output, name);
		if (follow(path) && readFileSync(path).equals(after)) return [];

		const mode = follow(join(input, name))?.mode ?? 0;
		const is_executable = (mode & 0o100) !== 0;
		return [{ path, after, mode: is_executable ? mode : undefined }];
	});
	const stale = unwanted.filter((path) => !is_in_the_way(path));
	await remove(preserve_output ? stale.filter((path) => outdated.has(path)) : stale, writes);
}
