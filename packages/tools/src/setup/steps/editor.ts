import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { portable_path, shown } from '../../rewrite/io/project.ts';
import { TOOLS } from '../names.ts';
import type { Project } from '../project.ts';
import { find_files } from '../workspace.ts';

const SETTING = 'svelte.language-server.ls-path';
const SERVER = `node_modules/${TOOLS}/bin/language-server.js`;

export function add_editor({ draft, originals, root, users }: Project): void {
	const without: string[] = [];
	for (const folder of users) {
		const path = join(folder, '.vscode/settings.json');
		// Every package manager installs the root's copy in this place. A member's may be hoisted.
		const server = portable_path(folder, join(root, SERVER));
		const line = `"${SETTING}": ${JSON.stringify(server)}`;

		if (!existsSync(join(folder, '.vscode'))) without.push(shown(folder));
		else draft.attempt(() => originals.replace(path, [SETTING], server), 'Add this setting:', line);
	}

	if (users.length > 1 && without.length > 0) {
		draft.warnings.push(
			`VS Code will not know templates if you open one of these folders: ${without.join(', ')}. ` +
				'Make a folder .vscode in each that you open, and run this command again.'
		);
	}
}

export function remove_editor(project: Project): void {
	const { draft, originals } = project;
	for (const path of find_files(project, ['.vscode/settings.json'])) {
		const edit = (): void => {
			if (!draft.read(path).text.includes(TOOLS)) return;
			if (!String(draft.get(path, [SETTING])).includes(TOOLS)) return;

			const original = originals.get(path, [SETTING]);
			originals.restore(path, [SETTING], original && !original.includes(TOOLS) ? original : null);
		};
		draft.attempt(edit, 'Remove this setting:', `"${SETTING}"`);
	}
}
