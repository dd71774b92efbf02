import { join } from 'node:path';
import { preprocess, type PreprocessorGroup } from 'svelte/compiler';
import { Lines } from '#shared/lines';
import { original } from '#shared/mapped';
import { fill_lines, trace, type Mappings } from '#shared/source-map';
import { is_action_file } from '../rewrite/actions/index.ts';
import { TAG } from '../rewrite/eject.ts';
import { decode } from '../rewrite/io/disk.ts';
import { attempt_each, Refusal } from '../rewrite/refusal.ts';
import type { Files } from './files.ts';
import type { Library } from './library.ts';

/** A component, as preprocessors have left it. */
export interface Component {
	text: string;
	/** Moves a refusal from its place in `text` to that in the user's file. */
	locate(refusal: Refusal): Refusal;
}

/** The components of a library, by their paths. */
export type Components = Map<string, Component>;

export interface Preprocessed {
	/** What is published. */
	code: Components;
	/** What types are made of. These keep their TypeScript, which a preprocessor may strip. */
	typed: Components;
	/** The other files that preprocessors have read, such as Sass partials. */
	dependencies: string[];
}

function less_typescript({ script, ...group }: PreprocessorGroup): PreprocessorGroup {
	return {
		...group,
		script(block) {
			const { lang = 'js', src } = block.attributes;
			const is_readable = !src && ['js', 'ts', 'typescript'].includes(String(lang));
			return is_readable ? undefined : script?.(block);
		}
	};
}

async function run(path: string, source: string, groups: PreprocessorGroup[]) {
	const result = await preprocess(source, groups, { filename: path }).catch((error: unknown) => {
		throw new Refusal({ path }, `a preprocessor failed: ${(error as Error)?.message ?? error}`);
	});
	const { code: text, dependencies = [] } = result;
	const { mappings = [] } = (result.map ?? {}) as { mappings?: Mappings };

	function locate(refusal: Refusal): Refusal {
		const { line, column = 1 } = refusal.location;
		if (text === source || line === undefined) return refusal;

		const { origins } = fill_lines(trace(text, mappings, original(source)), -1);
		const origin = origins[new Lines(text).offset({ line, column: column - 1 })];
		if (!(origin >= 0)) return new Refusal({ path }, refusal.reason);

		const found = new Lines(source).position(origin);
		return new Refusal({ path, line: found.line, column: found.column + 1 }, refusal.reason);
	}
	return { text, locate, dependencies };
}

/** Preprocessors get the real paths, from which imports in a style sheet resolve. */
export async function preprocess_components(library: Library, files: Files): Promise<Preprocessed> {
	const { input, extensions, preprocess: groups = [] } = library;
	const result: Preprocessed = { code: new Map(), typed: new Map(), dependencies: [] };
	const names = [...files.keys()].filter((name) => extensions.some((each) => name.endsWith(each)));

	await attempt_each(names, async (name) => {
		const path = join(input, name);
		const source = decode(path, files.get(name)!);
		const code = await run(path, source, groups);
		result.code.set(path, code);
		result.dependencies.push(...code.dependencies);

		// svelte-package takes the types of any other component from its source.
		if (!code.text.includes(TAG) && !is_action_file(code.text)) return;
		const has_script_step = groups.some(({ script }) => script);
		result.typed.set(
			path,
			has_script_step ? await run(path, source, groups.map(less_typescript)) : code
		);
	});
	return result;
}
