// The packages of a workspace are one project. An app on its own is a workspace of one package.
import { existsSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { get_value } from '../../setup/text/data.ts';
import { read_text } from './disk.ts';
import { folders_above } from './project.ts';

export const PNPM_WORKSPACE = 'pnpm-workspace.yaml';

export interface Packages {
	root: string;
	/** The folder of each package, the root first. */
	members: string[];
}

export function manifest_of(folder: string): string {
	return join(folder, 'package.json');
}

/** A value in a JSON or YAML file, if there is such a file. */
export function read_value(path: string, keys: string[]): unknown {
	return existsSync(path) ? get_value({ path, text: read_text(path) }, keys) : undefined;
}

function members_below(folder: string): string[] {
	const patterns = [
		read_value(join(folder, PNPM_WORKSPACE), ['packages']),
		read_value(manifest_of(folder), ['workspaces', 'packages']),
		read_value(manifest_of(folder), ['workspaces'])
	].find(Array.isArray);
	if (!patterns) return [];

	const manifests = patterns.map((pattern) => `${String(pattern).replace(/\/$/, '')}/package.json`);
	return globSync(manifests, { cwd: folder, ignore: ['**/node_modules/**'] })
		.map((path) => resolve(folder, dirname(path)))
		.sort();
}

/** The folder of the nearest `package.json` at or above a path. */
export function find_package(path: string): string | undefined {
	return folders_above(resolve(path)).find((folder) => existsSync(manifest_of(folder)));
}

/** The workspace that lists the package in `folder`, or else the one that it heads. */
export function workspace_of(folder: string): Packages {
	for (const root of folders_above(folder)) {
		const members = members_below(root);
		if (members.includes(folder)) return { root, members: [...new Set([root, ...members])] };
	}
	return { root: folder, members: [folder, ...members_below(folder)] };
}

/** The top folder of the project that a path is in. Outside any package, its nearest folder. */
export function find_project(path: string): string {
	const folder = find_package(path);
	if (folder) return workspace_of(folder).root;
	return folders_above(resolve(path)).find(
		(each) => existsSync(each) && statSync(each).isDirectory()
	)!;
}

export function find_projects(files: string[]): string[] {
	const folders = new Set(files.map((path) => find_package(path) ?? dirname(path)));
	return [...new Set([...folders].map(find_project))];
}
