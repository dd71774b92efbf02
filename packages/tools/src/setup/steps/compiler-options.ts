import { refuse } from '../../rewrite/refusal.ts';
import type { Project } from '../project.ts';
import { remove } from '../text/collection.ts';
import { key_of, parse_script, type Source } from '../text/script.ts';
import { find_files, script_names } from '../workspace.ts';

const OPTION = 'expandTemplates';
const CONFIGS = ['svelte', 'vite', 'vitest', 'astro', 'rollup', 'webpack'].flatMap((tool) =>
	script_names(`${tool}.config`)
);

function remove_option(source: Source): string {
	const found = parse_script(source).find(({ node }) => key_of(node) === OPTION);
	if (!found) return source.text;

	const { node, parents } = found;
	const [object] = parents;
	if (object.type !== 'ObjectExpression')
		refuse(source, node.start, 'the option is not a property of an object');

	const { start, end, properties } = object;
	const text = remove(source.text, { start, end, entries: properties }, node);
	return remove_option({ ...source, text });
}

/** Stock Svelte throws on an option that it does not know. */
export function remove_compiler_options(project: Project): void {
	const { draft } = project;
	for (const path of find_files(project, CONFIGS)) {
		const edit = (): void => {
			const source = draft.read(path);
			if (source.text.includes(OPTION)) draft.write(path, remove_option(source));
		};
		draft.attempt(edit, 'Stock Svelte rejects this compiler option, so remove it:', OPTION);
	}
}
