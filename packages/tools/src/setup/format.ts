import { basename } from 'node:path';
import * as prettier from 'prettier';
import { LOCKFILES } from './lockfiles.ts';
import type { Project } from './project.ts';
import { find_dependency } from './workspace.ts';

/**
 * An edit can make a line too long for the app's `prettier --check`. So a file that passed that
 * check, or is new, is formatted again. Any other keeps the layout that it has.
 */
export async function keep_formatted({ draft, members }: Project): Promise<void> {
	if (!members.some((folder) => find_dependency(draft, folder, 'prettier'))) return;

	for (const { path, before, after } of draft.edits) {
		if (after === null || LOCKFILES.includes(basename(path))) continue;
		try {
			const config = await prettier.resolveConfig(path, { editorconfig: true });
			// The plugins may not be installed yet, and these files need none.
			const options = { ...config, plugins: [], filepath: path };
			if (before === null || (await prettier.check(before, options)))
				draft.write(path, await prettier.format(after, options));
		} catch {
			// Prettier has no parser for the file, or the configuration imports what is not installed.
		}
	}
}
