import { existsSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { globSync } from 'tinyglobby';
import { Refusal } from '../rewrite/refusal.ts';
import type { Draft } from './draft.ts';
import { OFFICIAL_ESLINT_PLUGIN, OFFICIAL_PRETTIER_PLUGIN } from './names.ts';

export const PNPM_WORKSPACE = 'pnpm-workspace.yaml';

const SIGNS_OF_SVELTE = [
	'svelte',
	'@sveltejs/kit',
	OFFICIAL_ESLINT_PLUGIN,
	OFFICIAL_PRETTIER_PLUGIN
];

/** An app on its own is a workspace of one package. */
export interface Workspace {
	root: string;
	/** The folder of each package, the root first. */
	members: string[];
	/** The root, and the members that use Svelte. They share one install, and so one Svelte. */
	users: string[];
}

export interface Dependency {
	/** Where it stands in `package.json`. */
	keys: string[];
	spec: string;
}

export function manifest_of(folder: string): string {
	return join(folder, 'package.json');
}

export function portable_path(from: string, to: string): string {
	return relative(from, to).replaceAll(sep, '/');
}

/** A folder and those above it. */
export function ancestors(folder: string): string[] {
	return folder === dirname(folder) ? [folder] : [folder, ...ancestors(dirname(folder))];
}

export function find_dependency(
	draft: Draft,
	folder: string,
	name: string,
	fields = ['dependencies', 'devDependencies', 'optionalDependencies']
): Dependency | undefined {
	for (const keys of fields.map((field) => [field, name])) {
		const spec = draft.get(manifest_of(folder), keys);
		if (typeof spec === 'string') return { keys, spec };
	}
}

/** The range that a spec stands for, which may be kept in a catalog of pnpm, Yarn or Bun. */
export function range_of(draft: Draft, root: string, name: string, spec: string): string {
	if (!spec.startsWith('catalog:')) return spec;

	const catalog = spec.slice('catalog:'.length) || 'default';
	const places = [['catalogs', catalog], ...(catalog === 'default' ? [['catalog']] : [])];
	const ranges = places.flatMap((keys) => [
		draft.get(join(root, PNPM_WORKSPACE), [...keys, name]),
		draft.get(join(root, '.yarnrc.yml'), [...keys, name]),
		draft.get(manifest_of(root), [...keys, name]),
		draft.get(manifest_of(root), ['workspaces', ...keys, name])
	]);
	return ranges.find((range) => typeof range === 'string') ?? spec;
}

function members_below(draft: Draft, folder: string): string[] {
	const patterns = [
		draft.get(join(folder, PNPM_WORKSPACE), ['packages']),
		draft.get(manifest_of(folder), ['workspaces', 'packages']),
		draft.get(manifest_of(folder), ['workspaces'])
	].find(Array.isArray);
	if (!patterns) return [];

	const manifests = patterns.map((pattern) => `${String(pattern).replace(/\/$/, '')}/package.json`);
	return globSync(manifests, { cwd: folder, ignore: ['**/node_modules/**'] })
		.map((path) => resolve(folder, dirname(path)))
		.sort();
}

export function find_workspace(draft: Draft, start: string): Workspace {
	const app = ancestors(start).find((folder) => existsSync(manifest_of(folder)));
	if (!app)
		throw new Refusal({ path: start }, "there is no package.json. Run this in your app's folder");

	const root = ancestors(app).find((folder) => members_below(draft, folder).includes(app)) ?? app;
	const members = [...new Set([root, ...members_below(draft, root)])];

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
