import { dirname } from 'node:path';
import { globSync } from 'tinyglobby';
import { TOOLS } from '../names.ts';
import type { Project } from '../project.ts';
import { remove } from '../text/collection.ts';
import { find_node, remove_value, type DataNode } from '../text/data.ts';
import { rename_strings, type Source } from '../text/script.ts';
import { find_dependency } from '../workspace.ts';

/** TypeScript 7 reads `.svelte` files through a content mapper. */
const OFFICIAL_MAPPER = '@sveltejs/ts-content-mapper';

interface List {
	keys: string[];
	/** The key under which an entry names its package. */
	field: string;
}

const MAPPERS: List = { keys: ['contentMappers'], field: 'package' };
const PLUGINS: List = { keys: ['compilerOptions', 'plugins'], field: 'name' };

function find_configs({ members }: Project): string[] {
	return members.flatMap((cwd) => globSync('{ts,js}config*.json', { cwd, absolute: true }).sort());
}

function find_name(entry: DataNode, { field }: List, name: string): DataNode | undefined {
	return entry.entries.find(({ key, node }) => key === field && node.value === name)?.node;
}

function rename_mapper(source: Source, from: string, to: string): string {
	const entries = find_node(source, MAPPERS.keys)?.entries ?? [];
	const names = entries.flatMap(({ node }) => find_name(node, MAPPERS, from) ?? []);
	return rename_strings(source.text, names, to);
}

function remove_ours(source: Source, list: List): string {
	const array = find_node(source, list.keys);
	const entry = array?.entries.find(({ node }) => find_name(node, list, TOOLS));
	if (!array || !entry) return source.text;
	return array.entries.length > 1
		? remove(source.text, array, entry)
		: remove_value(source, list.keys);
}

export function add_typescript(project: Project): void {
	const { draft } = project;
	for (const path of find_configs(project)) {
		const edit = (): void => {
			const source = draft.read(path);
			if (source.text.includes(OFFICIAL_MAPPER))
				draft.write(path, rename_mapper(source, OFFICIAL_MAPPER, TOOLS));
		};
		const instruction = `In \`contentMappers\`, put this in the place of ${OFFICIAL_MAPPER}:`;
		draft.attempt(edit, instruction, `{ "package": "${TOOLS}" }`);
	}
}

export function remove_typescript(project: Project): void {
	const { draft, root } = project;
	for (const path of find_configs(project)) {
		const edit = (): void => {
			if (!draft.read(path).text.includes(TOOLS)) return;

			if ([dirname(path), root].some((folder) => find_dependency(draft, folder, OFFICIAL_MAPPER)))
				draft.write(path, rename_mapper(draft.read(path), TOOLS, OFFICIAL_MAPPER));
			for (const list of [MAPPERS, PLUGINS]) draft.write(path, remove_ours(draft.read(path), list));
		};
		draft.attempt(edit, 'Remove each entry that names this package:', `"${TOOLS}"`);
	}
}
