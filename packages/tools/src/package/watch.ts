import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { watch as watch_files } from 'chokidar';
import { shown } from '../rewrite/io/project.ts';

/** An editor may save a file in several steps, and git changes many files at once. */
const SETTLE_MS = 100;

/** Builds now and after each change, one build at a time. `build` returns more files to watch. */
export async function watch(input: string, build: () => Promise<string[]>): Promise<never> {
	const watcher = watch_files(input, { ignoreInitial: true });
	let is_stale: boolean;
	watcher.on('all', () => (is_stale = true));
	await once(watcher, 'ready');

	const watched = new Set<string>();
	for (;;) {
		is_stale = false;
		const added = (await build()).filter((path) => !watched.has(path));
		for (const path of added) watched.add(path);
		watcher.add(added);

		console.log(`\nWatching ${shown(input)} for changes...\n`);
		if (!is_stale) await once(watcher, 'all');
		await setTimeout(SETTLE_MS);
	}
}
