import { load_config } from '../../rewrite/io/config.ts';
import { manifest_of } from '../../rewrite/io/workspace.ts';
import { refuse } from '../../rewrite/refusal.ts';
import type { Project } from '../project.ts';
import { find_mentions } from '../settings-files.ts';
import { remove } from '../text/collection.ts';
import { is_script, key_of, parse_script, type Found, type Source } from '../text/script.ts';
import { find_files, script_names } from '../workspace.ts';

const OPTIONS = ['expandTemplates', 'pureFunctions'];
const CONFIGS = ['svelte', 'vite', 'vitest', 'astro', 'rollup', 'webpack'].flatMap((tool) =>
	script_names(`${tool}.config`)
);

/** Whether a property stands in `compilerOptions: { … }` or `const compilerOptions = { … }`. */
function is_in_compiler_options({ parents }: Found): boolean {
	const holder = parents.slice(1).find(({ type }) => !type.startsWith('TS'));
	if (holder?.type !== 'VariableDeclarator') return key_of(holder) === 'compilerOptions';
	return holder.id.type === 'Identifier' && /^compiler_?options$/i.test(holder.id.name);
}

/** Outside a tool's configuration, a property of that name may be the app's own. */
function remove_option(source: Source, option: string, is_config: boolean): string {
	const found = parse_script(source).find(({ node }) => key_of(node) === option);
	if (!found) return source.text;

	const { node, parents } = found;
	const [object] = parents;
	if (object.type !== 'ObjectExpression')
		refuse(source, node.start, 'the option is not a property of an object');
	if (!is_config && !is_in_compiler_options(found))
		refuse(source, node.start, 'this may be an option for Svelte');

	const { start, end, properties } = object;
	const text = remove(source.text, { start, end, entries: properties }, node);
	return remove_option({ ...source, text }, option, is_config);
}

/** Stock Svelte throws on an option that it does not know. */
export async function remove_compiler_options(project: Project, loads_config: boolean) {
	const { draft, users } = project;
	const configs = find_files(project, CONFIGS);
	const instruction = 'Stock Svelte rejects this compiler option, so remove it:';

	for (const option of OPTIONS) {
		const paths = [...new Set([...configs, ...find_mentions(project, option)])].filter(
			(path) => is_script(path) && draft.read(path).text.includes(option)
		);
		for (const path of paths) {
			const edit = (): void =>
				draft.write(path, remove_option(draft.read(path), option, configs.includes(path)));
			draft.attempt(edit, instruction, option);
		}
		if (paths.length > 0 || !loads_config) continue;

		for (const folder of users) {
			const config = await load_config(manifest_of(folder));
			if (config.folder !== folder || !(option in (config.options.compilerOptions ?? {}))) continue;
			const reason = 'the configuration here takes an option from elsewhere';
			draft.ask({ path: folder }, `${reason}. ${instruction}`, option);
		}
	}
}
