// As a namespace, because stock Svelte has no `analyze` to import.
import * as compiler from 'svelte/compiler';
import type { Analysis } from 'svelte/compiler';
import { blank_blocks } from './official.ts';
import { contains, type Span } from './text.ts';

export type Definition = Analysis.Template;

/** Where our syntax stands in a file. It leaves out the bodies of isolated templates. */
export interface Markup {
	root: compiler.AST.Root;
	definitions: Definition[];
	/** The tags with `this="text"`. */
	quoted: compiler.AST.SvelteComponent[];
	/** `<svelte:window>` and its like in the body of a definition. */
	specials: Array<Span & { name: string }>;
	/** The props and declarations of a definition that are read as `$name`. */
	stores: Array<{ name: string; owner: Definition }>;
	/** Whether a script has `lang="ts"`, or a definition has `generics`. */
	typescript: boolean;
}

const SPECIALS = ['svelte:head', 'svelte:window', 'svelte:document', 'svelte:body'];

let last: { text: string; markup: Markup | null } | undefined;

/** Returns `null` for a file with no template. Throws the compiler's error for a broken one. */
export function read_markup(text: string): Markup | null {
	if (!text.includes('<svelte:template') || !compiler.analyze) return null;

	// The processor and the parser ask for the same text in turn.
	if (last?.text !== text) last = { text, markup: select(compiler.analyze(blank_blocks(text))) };
	return last.markup;
}

function select({ ast, templates, markup, bindings }: Analysis): Markup | null {
	if (templates.length === 0) return null;

	const isolated = templates.filter(is_isolated);
	const is_outside = ({ start }: Span) => !isolated.some(({ body }) => contains(body, start));
	const nodes = ([...markup.keys()] as compiler.AST.Fragment['nodes']).filter(is_outside);

	const definitions = templates.filter(is_outside);
	const plain = definitions.filter(({ node }) => !node.isolated);

	return {
		root: ast,
		definitions,
		quoted: nodes.flatMap((node) => (node.type === 'SvelteComponent' && node.quoted ? node : [])),
		specials: [
			...nodes.flatMap((node) =>
				'name' in node && SPECIALS.includes(node.name) && markup.get(node)!.parent ? node : []
			),
			...plain.flatMap(({ node: { options } }) =>
				options ? { start: options.start, end: options.end, name: 'svelte:options' } : []
			)
		],
		stores: bindings.flatMap(({ name, declaration, references }) => {
			if (!references.some(({ kind }) => kind === 'store')) return [];

			const owner = plain.findLast((each) => contains(each, (declaration as Span).start));
			return owner ? { name, owner } : [];
		}),
		typescript: has_typescript_lang(ast) || plain.some(({ node }) => node.generics)
	};
}

export function has_typescript_lang({ module, instance }: compiler.AST.Root): boolean {
	return [module, instance].some((script) => {
		const lang = script?.attributes.find(({ name }) => name === 'lang')?.value;
		return Array.isArray(lang) && lang[0].type === 'Text' && lang[0].data === 'ts';
	});
}

export function is_isolated({ node, body }: Definition): boolean {
	return node.isolated && body.start < body.end;
}
