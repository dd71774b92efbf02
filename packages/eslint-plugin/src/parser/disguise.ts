import type { AST } from 'svelte/compiler';
import { edit, insertion, original, slice, type Edit, type Mapped } from '#shared/mapped';
import { has_typescript_lang, is_isolated, type Markup } from '../markup.ts';
import { blank, contains, type Span } from '../text.ts';

/** Stands in for a string `this`, which needs a template in the file to be valid. */
export const THIS_ALIAS = 'thi$';

/** Starts the name of the snippet that gives a generic template its type parameters. */
export const GENERIC_PREFIX = 'generic$';

/** A file with templates written as stock Svelte, and the way back to the user's offsets. */
export class Disguise {
	readonly text: string;
	#origins: Int32Array;
	#source_length: number;
	/** The text of each `generics`, which is moved to the front of its definition. */
	#moved: Span[];

	constructor(source: string, markup: Markup) {
		const mapped = original(source);
		({ text: this.text, origins: this.#origins } = edit(mapped, edits(mapped, markup)));
		this.#source_length = source.length;
		this.#moved = markup.definitions.flatMap(({ node }) => node.generics ?? []);
	}

	is_inserted(offset: number): boolean {
		return this.#origins[offset] < 0;
	}

	#is_moved(offset: number): boolean {
		return this.#moved.some((span) => contains(span, this.#origins[offset]));
	}

	/** Inserted text stands at the offset of what follows it, moved text apart. */
	original(offset: number): number {
		if (this.is_inserted(offset)) {
			if (this.#is_moved(offset - 1)) return this.#origins[offset - 1] + 1;
			while (this.is_inserted(offset) || this.#is_moved(offset)) offset += 1;
		}
		return this.#origins[offset] ?? this.#source_length + offset - this.text.length;
	}
}

/** Replaces as many characters as `text` has, so that each keeps its offset. */
function overwrite(source: Mapped, start: number, text: string): Edit {
	const end = start + text.length;
	return { start, end, parts: [{ ...slice(source, start, end), text }] };
}

/** Gives an element another name of the same length. */
function rename(source: Mapped, node: Span & { name: string }, name: string): Edit[] {
	const starts = [node.start + 1];
	if (source.text[node.end - 2] !== '/') {
		starts.push(source.text.lastIndexOf(`</${node.name}`, node.end - 1) + 2);
	}
	return starts.map((start) => overwrite(source, start, name));
}

/** `generics="T"` becomes `{#snippet generic$0<T>(…)}…{/snippet}` around the definition. */
function declare_generics(source: Mapped, node: Span, { start, end }: Span): Edit[] {
	const parameters = slice(source, start, end);
	const open = `{#snippet ${GENERIC_PREFIX}${node.start}<`;
	const comment_end = parameters.text.includes('//') ? '\n' : '';
	// With no argument, the official parser would stop at the `)` of `T extends () => void`.
	const close = `${comment_end}>(${GENERIC_PREFIX})}`;

	return [
		insertion(node.start, open, parameters, close),
		{ start, end, parts: ['_'] },
		insertion(node.end, '{/snippet}')
	];
}

/** `generics` makes a file TypeScript, which the official parser learns only from a script. */
function ask_for_typescript({ module, instance }: AST.Root): Edit {
	const script = module ?? instance;
	return script
		? insertion(script.start + '<script'.length, ' lang="ts"')
		: insertion(0, '<script lang="ts"></script>');
}

/** The official parser knows only the stores of a script. This gives `$name` a scope and a type. */
function declare_store({ name, owner }: Markup['stores'][number], typescript: boolean): Edit {
	const value = typescript ? `(null! as typeof import('svelte/store')).get(${name}!)` : name;
	return insertion(owner.body.start, `{let $${name} = ${value}}`);
}

function edits(source: Mapped, markup: Markup): Edit[] {
	const { root, definitions, quoted, specials, stores, typescript } = markup;
	const edits = stores.map((store) => declare_store(store, typescript));
	const isolated = definitions.filter(is_isolated).map(({ body }) => body);

	if (typescript && !has_typescript_lang(root)) edits.push(ask_for_typescript(root));

	for (const { node, binding } of definitions) {
		// A snippet has a template's scope, so the official parser resolves the name for us.
		if (binding) edits.push(insertion(node.start, `{#snippet ${binding.name}()}{/snippet}`));

		edits.push(...rename(source, node, 'svelte:fragment'));
		if (node.generics) edits.push(...declare_generics(source, node, node.generics));
	}

	// Stock Svelte takes one of each, at the top level. A custom element may stand anywhere.
	for (const node of specials) edits.push(...rename(source, node, node.name.replace(':', '-')));

	// An isolated body is linted as a file of its own. To its host, it is a run of text.
	for (const { start, end } of isolated) {
		edits.push(overwrite(source, start, blank(source.text.slice(start, end), '_')));
	}

	for (const node of quoted) {
		const { start } = node.expression as AST.BaseNode;
		edits.push(
			insertion(node.start + '<svelte:component'.length, ' this={0}'),
			overwrite(source, source.text.lastIndexOf('this', start - 'this='.length), THIS_ALIAS)
		);
	}

	return edits;
}
