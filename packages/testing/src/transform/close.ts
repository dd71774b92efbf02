import { insertion, join, splice, type Edit, type Part, type Mapped } from '#shared/mapped';
import type { Node, NodeOf } from './ast.ts';
import { find_captures, variable_of, type Accessor } from './captures.ts';
import { needed_by, type Definition } from './fences.ts';
import type { Value } from './markup.ts';
import { analyze, find, free_mentions, type Scope } from './scope.ts';
import { parse_markup, place_values } from './values.ts';

/** The module that a component seems to import its surroundings from. The import is dropped later. */
export const SURROUNDINGS = 'svelte-template-testing:surroundings';

export interface Surroundings {
	/** The scope in which the template stands. */
	scope: Scope;
	/** The scopes of the file's top level and of its fences. */
	top: Scope;
	fence: Scope | undefined;
	definitions: Definition[];
	values: Value[];
	prefix: string;
	origin: number;
}

const WORDS = /[\p{ID_Continue}$]+/gu;

function add_to_script(
	root: NodeOf<'Root'>,
	mapped: Mapped,
	code: Mapped,
	typescript: boolean
): Edit[] {
	const script = root.module ?? root.instance;
	const has_lang = [root.module, root.instance].some((node) =>
		node?.attributes.some(({ name }) => name === 'lang')
	);
	const lang = typescript && !has_lang ? ' lang="ts"' : '';

	// A new script goes last, where it moves no line.
	if (!script) {
		return [
			insertion(mapped.text.length, join([`<script${lang}>`, code, '</script>'], code.origins[0]))
		];
	}
	return [insertion(script.start + '<script'.length, lang), insertion(script.content.start, code)];
}

/** Makes a complete component of markup that refers to what is around it. */
export function close_over(
	markup: Mapped,
	{ scope, top, fence, definitions, values, prefix, origin }: Surroundings
): { mapped: Mapped; accessors: Accessor[] } {
	/** A local variable comes before a fence, and a fence before the file's top level. */
	function find_outside(name: string) {
		const variable = find(scope, name);
		return variable && variable.scope !== top ? variable : (fence?.set.get(name) ?? variable);
	}

	// Markup in which no outer name appears even as a word need not be parsed twice.
	const words = markup.text.match(WORDS) ?? [];
	if (values.length === 0 && !words.some((word) => find_outside(word.replace(/^\$/, '')))) {
		return { mapped: markup, accessors: [] };
	}

	const { mapped, root } = parse_markup(markup, values);
	const analysis = analyze(root as Node);
	const value_edits = place_values(mapped, root, values, analysis.mentions);

	const is_open = (name: string) => !find(analysis.scope, name);

	const copies = needed_by(
		free_mentions(analysis).flatMap((mention) => variable_of(mention) ?? []),
		definitions,
		(name, { shared }) => !shared && is_open(name) && find_outside(name)?.scope === fence
	);
	const copied = copies.flatMap(({ names }) => names);
	const { imports, accessors, edits } = find_captures(
		mapped,
		analysis,
		(name) => (is_open(name) && !copied.includes(name) ? find_outside(name) : undefined),
		prefix
	);

	const names = [...imports, ...values.map(({ name }) => name)];
	const additions: Part[] = copies.map((definition) => definition.print([]));
	if (names.length > 0) additions.push(`import { ${names.join(', ')} } from '${SURROUNDINGS}';`);
	if (additions.length > 0) {
		const typescript = copies.some((definition) => definition.typescript);
		edits.push(...add_to_script(root, mapped, join(additions, origin), typescript));
	}
	return { mapped: splice(mapped, [...value_edits, ...edits]), accessors };
}
