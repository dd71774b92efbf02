import { basename, dirname } from 'node:path';
import type { AnyNode } from 'acorn';
import type { Span } from '#shared/lines';
import { manifest_of } from '../../rewrite/io/workspace.ts';
import { Refusal } from '../../rewrite/refusal.ts';
import { OFFICIAL_PRETTIER_PLUGIN as OFFICIAL, PRETTIER_PLUGIN as OURS } from '../names.ts';
import type { Project } from '../project.ts';
import { find_mentions } from '../settings-files.ts';
import type { Tarballs } from '../tarballs.ts';
import { append, insert_before, remove, type Collection } from '../text/collection.ts';
import { parse_data, type DataNode } from '../text/data.ts';
import { is_script, is_string, parse_script, splice, type Source } from '../text/script.ts';
import { find_dependency, find_files, script_names } from '../workspace.ts';
import {
	add_package,
	bring_back,
	ensure_package,
	raise_ranges,
	remember_packages,
	remove_package,
	restore_ranges
} from './dependencies.ts';
import { add_prettier_flags } from './scripts.ts';

interface PluginList extends Collection {
	entries: Array<Span & { name: unknown }>;
}

const CONFIGS = [
	'package.json',
	...['', '.json', '.json5', '.yaml', '.yml', '.toml'].map((ending) => `.prettierrc${ending}`),
	...script_names('.prettierrc'),
	...script_names('prettier.config')
];

/** The major version that our plugin wraps. */
const OFFICIAL_RANGE = '^4.0.0';

function lists_in_data(node: DataNode): PluginList[] {
	return node.entries.flatMap(({ key, node: child }) => {
		if (key !== 'plugins' || child.kind !== 'array') return lists_in_data(child);
		return { ...child, entries: child.entries.map((each) => ({ ...each, name: each.node.value })) };
	});
}

function lists_in_script(source: Source): PluginList[] {
	const nodes = parse_script(source).map(({ node }) => node);
	const imports = nodes.filter((node) => node.type === 'ImportDeclaration');

	/** Reads `'name'`, `require.resolve('name')`, `await import('name')` and an imported variable. */
	function name_of(node: AnyNode | undefined): unknown {
		if (node?.type === 'AwaitExpression') return name_of(node.argument);
		if (node?.type === 'ImportExpression') return name_of(node.source);
		if (node?.type === 'CallExpression') return name_of(node.arguments[0]);
		if (node?.type !== 'Identifier') return node && is_string(node) ? node.value : undefined;
		return imports.find((each) => each.specifiers.some(({ local }) => local.name === node.name))
			?.source.value;
	}

	return nodes
		.filter((node) => node.type === 'ArrayExpression')
		.map(({ start, end, elements }) => ({
			start,
			end,
			entries: elements
				.filter((element) => element !== null)
				.map((element) => ({ start: element.start, end: element.end, name: name_of(element) }))
		}));
}

/** The lists that name a plugin, the last in the file first, so that an edit moves none of the rest. */
function find_lists(source: Source, name: string): PluginList[] {
	const { path } = source;
	if (path.endsWith('.toml')) throw new Refusal({ path }, 'TOML is not edited');

	let lists: PluginList[];
	if (is_script(path)) {
		lists = lists_in_script(source);
	} else {
		let root = parse_data(source);
		if (basename(path) === 'package.json')
			root = root?.entries.find(({ key }) => key === 'prettier')?.node;
		lists = root ? lists_in_data(root) : [];
	}
	return lists.filter(({ entries }) => entries.some((entry) => entry.name === name)).reverse();
}

/** An entry for the plugin `to`, written in the way of the entry for `from`. */
function entry_like(text: string, list: PluginList, from: string, to: string): string {
	const { start, end } = list.entries.find(({ name }) => name === from)!;
	const model = text.slice(start, end);
	return model.includes(from) ? model.replace(from, to) : `'${to}'`;
}

function has(list: PluginList, plugin: string): boolean {
	return list.entries.some(({ name }) => name === plugin);
}

/** Ours goes last, and builds on the plugin before it. That is the order that Tailwind's needs. */
function add_plugin(source: Source): string {
	let { text } = source;
	const lists = find_lists(source, OFFICIAL);
	if (lists.length === 0 && !text.includes(OURS) && basename(source.path) !== 'package.json')
		throw new Refusal({ path: source.path }, `${OFFICIAL} is not in a plain list`);

	for (const list of lists.filter((each) => !has(each, OURS)))
		text = append(text, list, entry_like(text, list, OFFICIAL, OURS));

	// A list that was written by hand may have ours too early.
	for (const list of find_lists({ ...source, text }, OURS)) {
		const entry = list.entries.find(({ name }) => name === OURS)!;
		if (entry === list.entries.at(-1)) continue;

		const appended = append(text, list, text.slice(entry.start, entry.end));
		text = remove(appended, list, entry);
	}
	return text;
}

function remove_plugin(source: Source): string {
	let { text } = source;
	for (const list of find_lists(source, OURS)) {
		const entry = list.entries.find(({ name }) => name === OURS)!;
		const official = entry_like(text, list, OURS, OFFICIAL);

		if (has(list, OFFICIAL)) text = remove(text, list, entry);
		else if (entry === list.entries[0]) text = splice(text, entry, official);
		// Tailwind's plugin must follow the official one.
		else text = insert_before(remove(text, list, entry), list, list.entries[0], official);
	}
	return text;
}

function configs_with(project: Project, name: string): string[] {
	return find_files(project, CONFIGS).filter((path) =>
		project.draft.read(path).text.includes(name)
	);
}

export function add_prettier(project: Project, tarballs: Tarballs): void {
	const { draft, members } = project;
	const owners = members.filter((folder) =>
		[OFFICIAL, OURS].some((name) => find_dependency(draft, folder, name))
	);
	if (owners.length === 0) return;

	remember_packages(project, [OFFICIAL]);
	const { dependencies, peerDependencies } = tarballs.get(OURS);
	const needs = { prettier: peerDependencies!.prettier, [OFFICIAL]: dependencies![OFFICIAL] };
	if (!raise_ranges(project, needs)) return;

	const instruction = ['Add this as the last of the `plugins`:', JSON.stringify(OURS)] as const;
	const configured = add_prettier_flags(project);

	for (const path of configs_with(project, OFFICIAL)) {
		const source = draft.read(path);
		if (path.endsWith('.toml') && source.text.includes(OURS)) configured.push(dirname(path));
		else draft.attempt(() => draft.write(path, add_plugin(source)), ...instruction);

		if (basename(path) !== 'package.json' || find_lists(draft.read(path), OURS).length > 0)
			configured.push(dirname(path));
	}

	if (configured.length === 0) {
		const message = `no configuration of Prettier here lists ${OFFICIAL}. In the one that you share, add this as the last of the \`plugins\`:`;
		draft.ask({ path: manifest_of(owners[0]) }, message, instruction[1]);
	}

	// Prettier looks for a plugin from the folder that it runs in.
	for (const folder of new Set([...owners, ...configured]))
		add_package(project, tarballs, folder, OURS);
}

export function remove_prettier(project: Project): void {
	const { draft, members } = project;
	const owners = members.filter((folder) => find_dependency(draft, folder, OURS));
	remove_package(project, OURS);
	restore_ranges(project, ['prettier', OFFICIAL]);
	if (owners.length > 0) bring_back(project, OFFICIAL, owners[0], OFFICIAL_RANGE);
	for (const folder of owners) {
		const was_added =
			project.originals.get(manifest_of(folder), ['devDependencies', OURS]) === null;
		if (!was_added) ensure_package(project, folder, OFFICIAL, OFFICIAL_RANGE);
	}

	const instruction = 'Take this out of the `plugins`, and keep the official plugin there:';
	const configs = new Set([...configs_with(project, OURS), ...find_mentions(project, OURS)]);
	for (const path of configs) {
		const edit = (): void => {
			const text = remove_plugin(draft.read(path));
			// What is left in a `package.json` is a script, which has a step of its own.
			const is_left = is_script(path)
				? parse_script({ path, text }).some(({ node }) => is_string(node) && node.value === OURS)
				: basename(path) !== 'package.json' && text === draft.read(path).text;
			if (is_left) throw new Refusal({ path }, `${OURS} is not in a plain list`);
			draft.write(path, text);
		};
		draft.attempt(edit, instruction, JSON.stringify(OURS));
	}

	if (owners.length > 0 && configs.size === 0) {
		const message = `${OURS} is removed. If a configuration that you share has it, take it out of the \`plugins\`:`;
		draft.ask({ path: manifest_of(owners[0]) }, message, JSON.stringify(OURS));
	}
}
