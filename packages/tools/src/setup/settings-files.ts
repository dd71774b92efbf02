import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { is_readable } from '../rewrite/io/disk.ts';
import { list_sources } from '../rewrite/io/walk.ts';
import { find_package } from '../rewrite/io/workspace.ts';
import { LOCKFILES } from './lockfiles.ts';
import type { Project } from './project.ts';

const MAY_HOLD_SETTINGS = /\.([cm]?[jt]s|json[c5]?|ya?ml|toml|prettierrc)$/;

const lists = new WeakMap<Project, string[]>();

/**
 * The scripts and data files of the workspace's packages that hold a name. A configuration that
 * several packages share may be any of them.
 */
export function find_mentions(project: Project, name: string): string[] {
	const { root, members, draft } = project;
	if (!lists.has(project)) {
		const files = list_sources(root, { for_importers: true }).files.filter(
			(path) => MAY_HOLD_SETTINGS.test(path) && !LOCKFILES.includes(basename(path))
		);
		lists.set(project, files);
	}

	return lists
		.get(project)!
		.filter((path) => is_readable(path) && readFileSync(path).includes(name))
		.filter((path) => members.includes(find_package(path)!))
		.filter((path) => draft.read(path).text.includes(name));
}
