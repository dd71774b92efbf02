import { existsSync } from 'node:fs';
import { join } from 'node:path';
import {
	find_package,
	manifest_of,
	PNPM_WORKSPACE,
	workspace_of,
	type Packages
} from '../rewrite/io/workspace.ts';
import { Refusal } from '../rewrite/refusal.ts';
import type { Draft } from './draft.ts';
import { OFFICIAL_ESLINT_PLUGIN, OFFICIAL_PRETTIER_PLUGIN } from './names.ts';

const SIGNS_OF_SVELTE = [
	'svelte',
	'@sveltejs/kit',
	OFFICIAL_ESLINT_PLUGIN,
	OFFICIAL_PRETTIER_PLUGIN
];

export interface Workspace extends Packages {
	/** The root, and the members that use Svelte. They share one install, and so one Svelte. */
	users: string[];
}

export interface Dependency {
	/** Where it stands in `package.json`. */
	keys: string[];
	spec: string;
}

export const DEPENDENCY_FIELDS = ['dependencies', 'devDependencies', 'optionalDependencies'];

export function find_dependency(
	draft: Draft,
	folder: string,
	name: string,
	fields = DEPENDENCY_FIELDS
): Dependency | undefined {
	for (const keys of fields.map((field) => [field, name])) {
		const spec = draft.get(manifest_of(folder), keys);
		if (typeof spec === 'string') return { keys, spec };
	}
}

export type Setting = [path: string, keys: string[]];

/** Where pnpm, Yarn and Bun keep the range for a spec such as `catalog:`. Other specs have no place. */
export function catalog_settings(root: string, name: string, spec: string): Setting[] {
	if (!spec.startsWith('catalog:')) return [];

	const catalog = spec.slice('catalog:'.length) || 'default';
	// pnpm 12 also has `catalog.entries`, beside settings such as `catalog.unused`.
	const defaults = [['catalog'], ['catalog', 'entries']];
	const places = [['catalogs', catalog], ...(catalog === 'default' ? defaults : [])];
	return places.flatMap((keys): Setting[] => [
		[join(root, PNPM_WORKSPACE), [...keys, name]],
		[join(root, '.yarnrc.yml'), [...keys, name]],
		[manifest_of(root), [...keys, name]],
		[manifest_of(root), ['workspaces', ...keys, name]]
	]);
}

/** The range that a spec stands for. */
export function range_of(draft: Draft, root: string, name: string, spec: string): string {
	const ranges = catalog_settings(root, name, spec).map((setting) => draft.get(...setting));
	return ranges.find((range) => typeof range === 'string') ?? spec;
}

export function find_workspace(draft: Draft, start: string): Workspace {
	const app = find_package(start);
	if (!app)
		throw new Refusal({ path: start }, "there is no package.json. Run this in your app's folder");

	const { root, members } = workspace_of(app);
	const users = members.filter(
		(folder) =>
			SIGNS_OF_SVELTE.some((name) => find_dependency(draft, folder, name)) ||
			find_dependency(draft, folder, 'svelte', ['peerDependencies'])
	);
	if (users.length === 0) {
		const reason = "this package does not depend on svelte. Run this in your app's folder";
		throw new Refusal({ path: manifest_of(app) }, reason);
	}
	return { root, members, users: [...new Set([root, ...users])] };
}

/** Those of the files that exist, in each package. */
export function find_files({ members }: Workspace, names: string[]): string[] {
	return members
		.flatMap((folder) => names.map((name) => join(folder, name)))
		.filter((path) => existsSync(path));
}

/** `name.js`, `name.ts` and the like. */
export function script_names(name: string): string[] {
	return ['js', 'mjs', 'cjs', 'ts', 'mts', 'cts'].map((extension) => `${name}.${extension}`);
}
