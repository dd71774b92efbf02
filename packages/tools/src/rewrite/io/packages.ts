// What the packages of a workspace let each other import, by the fields of their `package.json`.
import { existsSync, realpathSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { exports as resolve_exports, type Package } from 'resolve.exports';
import { insert_before } from '../../setup/text/collection.ts';
import { find_node, get_value, type DataNode } from '../../setup/text/data.ts';
import { splice, type Source } from '../../setup/text/script.ts';
import { find_root, folders_above, portable_path } from './project.ts';
import { manifest_of, read_value, workspace_of } from './workspace.ts';

/** The fields that name a package's entry if it has no `exports`, in the order that Vite tries. */
const ENTRY_FIELDS = ['svelte', 'module', 'main'];

/** `@acme/ui/Row.svelte` gives `@acme/ui` and `./Row.svelte`. */
export function split_specifier(specifier: string): [name: string, subpath: string] {
	const parts = specifier.split('/');
	const name = parts.splice(0, specifier.startsWith('@') ? 2 : 1).join('/');
	return [name, ['.', ...parts].join('/')];
}

/** The real folder of the package that a file gets by this name. */
export function find_installed(importer: string, name: string): string | undefined {
	const paths = folders_above(importer).map((folder) => join(folder, 'node_modules', name));
	const found = paths.find((path) => existsSync(manifest_of(path)));
	return found && realpathSync(found);
}

/** The source folder of a package that is linked, or is a member of the importer's workspace. */
function find_source(importer: string, name: string): string | undefined {
	const installed = find_installed(importer, name);
	if (installed && !installed.split(sep).includes('node_modules')) return installed;

	// pnpm can install a copy of a member, in place of a link.
	const own = find_root(importer);
	const is_copy = ['dependencies', 'devDependencies'].some((field) =>
		String(read_value(manifest_of(own), [field, name])).startsWith('workspace:')
	);
	if (installed && !is_copy) return undefined;

	const { members } = workspace_of(own);
	return members.find((folder) => read_value(manifest_of(folder), ['name']) === name);
}

/** The files that a subpath such as `./Row.svelte` stands for, as Vite reads `exports`. */
function exported_as(manifest: unknown, subpath: string): string[] {
	try {
		const options = { browser: true, conditions: ['svelte', 'development'] };
		return resolve_exports(manifest as Package, subpath, options) || [];
	} catch {
		// The package does not export it.
		return [];
	}
}

/** The files that a specifier such as `@acme/ui/Row.svelte` may name, among the project's own. */
export function from_package(
	importer: string,
	specifier: string,
	read_manifest: (folder: string) => Record<string, unknown>
): string[] {
	const [name, subpath] = split_specifier(specifier);
	const folder = find_source(importer, name);
	if (!folder) return [];

	const manifest = read_manifest(folder);
	const entries = ENTRY_FIELDS.map((field) => manifest[field]).filter((e) => typeof e === 'string');
	const routes = manifest.exports
		? exported_as(manifest, subpath)
		: subpath === '.'
			? entries
			: [subpath];
	return routes.map((route) => resolve(folder, route));
}

/** How a manifest names a file: where it is, and where svelte-package puts it. */
function routes_of(root: string, file: string): string[] {
	const route = `./${portable_path(root, file)}`;
	return [...new Set([route, route.replace(/^\.\/src\/lib\//, './dist/')])];
}

function strings_in(node: DataNode | undefined): Array<DataNode & { value: string }> {
	if (typeof node?.value === 'string') return [{ ...node, value: node.value }];
	return node?.entries.flatMap((entry) => strings_in(entry.node)) ?? [];
}

/** What the `*` of a pattern such as `./src/*.svelte` stands for in a route, if it matches. */
function match_star(pattern: string, route: string): string | undefined {
	const [start, end] = pattern.split('*');
	if (end === undefined || !route.startsWith(start) || !route.endsWith(end)) return undefined;
	return route.slice(start.length, route.length - end.length) || undefined;
}

/** Whether `exports` offers a file to other packages, by its name or by a pattern. */
export function is_exported(manifest: Source, root: string, file: string): boolean {
	return strings_in(find_node(manifest, ['exports'])).some(({ value }) =>
		routes_of(root, file).some((route) => value === route || match_star(value, route))
	);
}

/** Gives a file that a pattern exports an entry of its own, with the pattern's conditions. */
function spell_out({ path, text }: Source, route: string): string {
	const exported = find_node({ path, text }, ['exports']);
	const manifest = get_value({ path, text }, []);

	for (const entry of exported?.entries.toReversed() ?? []) {
		const strings = strings_in(entry.node);
		const star = strings.map(({ value }) => match_star(value, route)).find(Boolean);
		if (!star || !entry.key!.includes('*')) continue;

		// Another entry may name this subpath, or hide it with `null`.
		const subpath = entry.key!.split('*').join(star);
		if (exported!.entries.some(({ key }) => key === subpath)) continue;
		if (exported_as(manifest, subpath).length === 0) continue;

		const escaped = JSON.stringify(star).slice(1, -1);
		const copy = text.slice(entry.start, entry.end).split('*').join(escaped);
		text = insert_before(text, exported!, entry, copy);
	}
	return text;
}

/**
 * Points a manifest at the file that takes the place of another, so that each specifier which led
 * to the old file through `exports` leads to the new one, also from outside the workspace.
 */
export function redirect_manifest(manifest: Source, root: string, from: string, to: string) {
	const { path } = manifest;
	let { text } = manifest;

	for (const [i, route] of routes_of(root, from).entries()) {
		// svelte-package compiles TypeScript.
		const replacement = routes_of(root, i === 0 ? to : to.replace(/\.ts$/, '.js'))[i];
		text = spell_out({ path, text }, route);
		text = ['exports', 'imports', ...ENTRY_FIELDS]
			.flatMap((field) => strings_in(find_node({ path, text }, [field])))
			.filter(({ value }) => resolve(root, value) === resolve(root, route))
			.sort((a, b) => b.start - a.start)
			.reduce((result, node) => splice(result, node, JSON.stringify(replacement)), text);
	}
	return text;
}
