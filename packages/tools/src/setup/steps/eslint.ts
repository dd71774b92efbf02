import { dirname } from 'node:path';
import type { AnyNode } from 'acorn';
import { manifest_of } from '../../rewrite/io/workspace.ts';
import { refuse, Refusal } from '../../rewrite/refusal.ts';
import { ESLINT_PLUGIN as OURS, OFFICIAL_ESLINT_PLUGIN as OFFICIAL } from '../names.ts';
import type { Project } from '../project.ts';
import { find_mentions } from '../settings-files.ts';
import type { Tarballs } from '../tarballs.ts';
import { remove } from '../text/collection.ts';
import {
	is_script,
	is_string,
	key_of,
	parse_script,
	rename_strings,
	type Found,
	type Source
} from '../text/script.ts';
import { find_dependency, find_files, script_names } from '../workspace.ts';
import {
	add_package,
	bring_back,
	raise_ranges,
	remember_packages,
	remove_package,
	restore_ranges
} from './dependencies.ts';

const CONFIGS = script_names('eslint.config');

/** The major version that our plugin wraps. */
const OFFICIAL_RANGE = '^3.0.0';

function find_strings(found: Found[], test: (value: string) => boolean): AnyNode[] {
	return found.map(({ node }) => node).filter((node) => is_string(node) && test(node.value));
}

/** Whether an identifier reads a variable, unlike those in `a.svelte` and `{ svelte: a }`. */
function is_reference({ node, parents: [parent] }: Found): boolean {
	if (parent.type === 'MemberExpression') return parent.object === node || parent.computed;
	if (parent.type === 'Property') return parent.value === node || parent.computed;
	return parent.type !== 'ImportDefaultSpecifier';
}

/** Ours has the `configs` of the official plugin and nothing else of it, so all uses must be those. */
function swap_import(source: Source): string {
	const found = parse_script(source);
	if (find_strings(found, (value) => value === OURS).length > 0) return source.text;

	for (const { start } of find_strings(found, (value) => value === 'svelte-eslint-parser'))
		refuse(source, start, 'the official parser cannot read templates');

	const names = found.filter(({ node }) => is_string(node) && node.value === OFFICIAL);
	if (names.length === 0) throw new Refusal({ path: source.path }, `${OFFICIAL} is not imported`);

	for (const { node, parents } of names) {
		const specifiers = parents[0].type === 'ImportDeclaration' ? parents[0].specifiers : [];
		if (specifiers.length !== 1 || specifiers[0].type !== 'ImportDefaultSpecifier')
			refuse(source, node.start, 'this is not a default import');

		for (const use of found) {
			if (use.node.type !== 'Identifier' || use.node.name !== specifiers[0].local.name) continue;
			const [parent] = use.parents;
			if (is_reference(use) && (parent.type !== 'MemberExpression' || key_of(parent) !== 'configs'))
				refuse(source, use.node.start, `this needs more of ${OFFICIAL} than its configs`);
		}
	}

	const literals = names.map(({ node }) => node);
	return rename_strings(source.text, literals, OURS);
}

function instruction(is_commonjs: boolean): [string, ...string[]] {
	return [
		'Add the first line to the imports, and the second after all other configs:',
		is_commonjs
			? `const templates = require('${OURS}').default;`
			: `import templates from '${OURS}';`,
		'...templates.configs.base'
	];
}

export function add_eslint(project: Project, tarballs: Tarballs): void {
	const { draft, members } = project;
	const owners = members.filter((folder) => find_dependency(draft, folder, OFFICIAL));
	if (owners.length === 0) return;

	remember_packages(project, [OFFICIAL]);
	const needs = tarballs.get(OURS).peerDependencies!;
	if (!raise_ranges(project, { eslint: needs.eslint, [OFFICIAL]: needs[OFFICIAL] })) return;

	const configs = find_files(project, CONFIGS).filter((path) =>
		draft.read(path).text.includes(OFFICIAL)
	);
	for (const path of configs) {
		const source = draft.read(path);
		const is_commonjs = source.text.includes('module.exports');
		draft.attempt(() => draft.write(path, swap_import(source)), ...instruction(is_commonjs));
	}

	if (configs.length === 0) {
		const [message, ...lines] = instruction(false);
		const reason = `no eslint.config.js here imports ${OFFICIAL}, and templates need a flat config`;
		draft.ask({ path: manifest_of(owners[0]) }, `${reason}. ${message}`, ...lines);
	}

	for (const folder of new Set([...owners, ...configs.map((path) => dirname(path))]))
		add_package(project, tarballs, folder, OURS);
}

/** The list that holds `...templates.configs.base`, and that entry, for a use of `templates`. */
function find_base_entry({ parents: [configs, base, ...outer] }: Found) {
	if (key_of(configs) !== 'configs' || key_of(base) !== 'base') return undefined;
	const [entry, list] = outer[0].type === 'SpreadElement' ? outer : [base, outer[0]];

	if (list.type === 'CallExpression') return { entry, list: { ...list, entries: list.arguments } };
	if (list.type !== 'ArrayExpression') return undefined;
	return { entry, list: { ...list, entries: list.elements.filter((each) => each !== null) } };
}

/** Removes the two lines of `instruction`, if the file uses our plugin for no more than that. */
function remove_added_lines(source: Source): string {
	const found = parse_script(source);
	const named = found.find(({ node }) => is_string(node) && node.value === OURS);
	const statement = named?.parents.at(-2);
	const [declared, ...others] =
		statement?.type === 'ImportDeclaration'
			? statement.specifiers.map(({ local }) => local)
			: statement?.type === 'VariableDeclaration'
				? statement.declarations.map(({ id }) => id)
				: [];
	if (declared?.type !== 'Identifier' || others.length > 0) return source.text;

	// `svelte.configs.base` may be all that the file had of the official plugin.
	const has_official = find_strings(found, (value) => value === OFFICIAL).length > 0;
	if (declared.name !== 'templates' && !has_official) return source.text;

	const entries = found
		.filter(({ node }) => node.type === 'Identifier' && node.name === declared.name)
		.filter((use) => use.node !== declared && is_reference(use))
		.map(find_base_entry);
	if (entries.some((each) => !each)) return source.text;

	const [first] = entries;
	if (first)
		return remove_added_lines({ ...source, text: remove(source.text, first.list, first.entry) });
	return remove(source.text, { ...statement!, entries: [] }, statement!);
}

export function remove_eslint(project: Project): void {
	const { draft, members } = project;
	const owners = members.filter((folder) => find_dependency(draft, folder, OURS));
	const configs = [
		...new Set([...find_files(project, CONFIGS), ...find_mentions(project, OURS)])
	].filter((path) => is_script(path) && draft.read(path).text.includes(OURS));

	// That rule serves svelte-template-testing, and both work on stock Svelte.
	if (configs.some((path) => draft.read(path).text.includes('svelte-template/uses-vars'))) {
		draft.warnings.push(`${OURS} stays, because you use its rule svelte-template/uses-vars.`);
		return;
	}

	for (const path of configs) {
		const edit = (): void => {
			const text = remove_added_lines(draft.read(path));
			const literals = find_strings(parse_script({ path, text }), (value) => value === OURS);
			draft.write(path, rename_strings(text, literals, OFFICIAL));
		};
		draft.attempt(edit, `In the place of ${OURS}, import:`, `'${OFFICIAL}'`);
	}

	if (owners.length > 0 && configs.length === 0) {
		const message = `${OURS} is removed. If a configuration that you share has these lines, remove them:`;
		draft.ask({ path: manifest_of(owners[0]) }, message, ...instruction(false).slice(1));
	}

	remove_package(project, OURS);
	restore_ranges(project, ['eslint', OFFICIAL]);
	if (owners.length > 0) bring_back(project, OFFICIAL, owners[0], OFFICIAL_RANGE);
}
