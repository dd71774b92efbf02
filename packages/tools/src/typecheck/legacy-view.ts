import type { AST } from 'svelte/compiler';
import { walk } from 'zimmerframe';
import { edit, original, type Edit } from '#shared/mapped';
import type { ConvertOptions, Svelte2tsx } from './official.ts';
import type { Markup } from './markup.ts';
import { end_tag_name } from './uses.ts';

const TOP_LEVEL_ONLY = ['SvelteHead', 'SvelteWindow', 'SvelteDocument', 'SvelteBody'];

/** A stock tag of the same length, for a tag that stock Svelte would not parse. */
function stand_in(node: AST.SvelteNode): string | null {
	if (node.type === 'InlineTemplate') return 'svelte:fragment';
	if (node.type === 'SvelteComponent' && node.quoted) return 'Svelte_component';
	return TOP_LEVEL_ONLY.includes(node.type)
		? (node as AST.ElementLike).name.replace(':', '-')
		: null;
}

function to_stock_markup({ ast, text }: Markup): string {
	const edits: Edit[] = [];
	const put = (start: number, part: string) =>
		edits.push({ start, end: start + part.length, parts: [part] });

	walk<AST.SvelteNode, null>(ast.fragment, null, {
		_(node, { next }) {
			const name = stand_in(node);
			if (name) {
				const end_tag = end_tag_name(text, node as AST.ElementLike);
				put((node as AST.ElementLike).start + 1, name);
				if (end_tag) put(end_tag.start, name);
			}
			if (node.type === 'InlineTemplate' && node.options) {
				put(node.options.start, ' '.repeat(node.options.end - node.options.start));
			}
			next();
		}
	});
	return edit(original(text), edits).text;
}

/**
 * The legacy AST of the file, at its true offsets and with the bodies of its templates, which the
 * compiler's own leaves out. It is parsed on first use: to check a correct file needs none.
 */
export function legacy_view(markup: Markup, official: Svelte2tsx, options: ConvertOptions): object {
	const read = (text: string) =>
		official.internalHelpers.parseTemplateOnly(text, {
			parse: (blanked) => options.parse!(blanked, { loose: true }),
			svelte5Plus: true
		}).htmlxAst.children;

	let children: object[] | undefined;
	return {
		type: 'Fragment',
		start: 0,
		end: markup.text.length,
		get children() {
			try {
				return (children ??= read(to_stock_markup(markup)));
			} catch {
				// The loose parser forgives an unclosed template more than it does the stand-in.
				return (children = read(markup.text));
			}
		}
	};
}
