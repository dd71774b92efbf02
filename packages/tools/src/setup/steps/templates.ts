import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Flags } from '../../rewrite/io/command.ts';
import { folders_above } from '../../rewrite/io/project.ts';
import { command as eject } from '../../commands/eject.ts';
import { ORIGINALS } from '../names.ts';
import type { Project } from '../project.ts';

export async function eject_templates({ draft, root }: Project, flags: Flags): Promise<void> {
	/** An app below this one, such as an example, may have been set up on its own. */
	function is_in_other_app(path: string): boolean {
		const folders = folders_above(dirname(resolve(path)));
		const below_root = folders.slice(0, Math.max(folders.indexOf(root), 0));
		return below_root.some((folder) => existsSync(join(folder, ORIGINALS)));
	}

	const { changes, note } = await eject.plan([root], flags);
	draft.add(changes.filter(({ path }) => !is_in_other_app(path)));
	// An app may leave without ever having had a template.
	if (note && !note.startsWith('No template found')) draft.warnings.push(...note.split('\n'));
}
