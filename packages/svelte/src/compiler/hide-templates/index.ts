// Hides templates from the legacy AST, which stock svelte-check, svelte-package and the editor read
// through svelte2tsx. They would report false errors in a template, so a definition, and a tag that
// may render one, become comments. `kept-nodes.ts` has what those tools must still see of that text.
import type { AST } from 'svelte/compiler';
import type { Child, Context, Node, Table, Tag, Walk } from '../../upstream/types.ts';
import { component_type } from './component-type.ts';
import { kept_nodes } from './kept-nodes.ts';
import type { Span } from './scan.ts';
import { collect_markup_names, type MarkupNames } from './markup-names.ts';

const comment = ({ start, end }: Span, data = '') => ({
	type: 'Comment',
	start,
	end,
	data,
	ignores: []
});

const is_slotted = (node: Child) =>
	'attributes' in node && node.attributes.some((each) => 'name' in each && each.name === 'slot');

/** Whether a child of a component tag makes sense only inside that tag. */
function needs_its_tag(node: Child): boolean {
	const types = ['ConstTag', 'DeclarationTag', 'SnippetBlock', 'InlineTemplate', 'SvelteFragment'];
	return types.includes(node.type) || is_slotted(node);
}

/** `kept`, and comments over the rest of `span`. */
function fill(span: Span, kept: Span[]): Span[] {
	const children: Span[] = [];
	let start = span.start;
	for (const node of [...[...kept].sort((a, b) => a.start - b.start), null]) {
		const end = node?.start ?? span.end;
		if (start < end) children.push(comment({ start, end }));
		if (node) children.push(node);
		start = node?.end ?? end;
	}
	return children;
}

/**
 * Scripts use and export templates, and no node declares a variable for them. But svelte2tsx writes
 * the `@component` comment out at the top level of the module, where we can step out of it.
 */
function preamble(
	{ constants, types }: MarkupNames,
	is_ts: boolean,
	type_of: (name: string) => string,
	documentation: string
): string {
	const code = constants.map((name) =>
		is_ts ? `var ${name}: ${type_of(name)};` : `/** @type {any} */ var ${name};`
	);
	if (is_ts && types.length > 0) code.push(`type $$UsedInTemplates = [${types.join(', ')}];`);
	// The host's own comment must begin a line, and after `\n` svelte2tsx would put an asterisk.
	return `@component */ ${code.join(' ')}\r/** ${documentation.replace('@component', '').trim()}`;
}

export function hide_templates(
	walk: Walk<null>,
	source: string,
	root: AST.Root,
	state: null,
	visitors: Table<null>
): Node {
	if (!root.metadata.has_templates) return walk(root, state, visitors);

	const names = collect_markup_names(root);
	const is_ts = root.metadata.ts;
	let documentation = '';
	let blank: Span | undefined;

	function hide(node: Child, hidden: Node[], shown: Child[], context: Context<null>): Node {
		const { start, end } = node;
		const kept = kept_nodes(source, node, hidden, names, context);
		const children = fill(node, [...kept, ...shown.map((child) => context.visit(child) as Span)]);
		blank ??= children[0];

		if (node.type === 'InlineTemplate' && kept.length === 0) return children[0] as Node;
		// The content of a named slot must not count as `children` of the tag around it.
		const type = is_slotted(node) ? 'Text' : 'Fragment';
		return { type, start, end, data: '', children } as unknown as Node;
	}

	function tag(node: Tag, context: Context<null>) {
		const { attributes, fragment } = node;
		const is_ours =
			node.type === 'SvelteComponent' ||
			names.tags.has(node.name) ||
			fragment.nodes.some(({ type }) => type === 'InlineTemplate');
		if (!is_ours) return visitors[node.type](node as never, context);

		const is_scope =
			attributes.some(({ type }) => type === 'LetDirective') || fragment.nodes.some(needs_its_tag);
		if (is_scope) return hide(node, [node], [], context);
		return hide(node, [{ ...node, fragment: { ...fragment, nodes: [] } }], fragment.nodes, context);
	}

	const legacy = walk(root, state, {
		...visitors,
		Component: tag,
		SvelteComponent: tag,
		SvelteSelf: tag,
		InlineTemplate: (node, context) => hide(node, [node], [], context),
		Comment(node, context) {
			if (node.data.includes('@component')) documentation = node.data;
			return visitors.Comment(node, context);
		}
	});

	// A walk passes through a node that it does not know. A formatter, which would print the
	// comments in the place of the user's code, stops at it.
	const { html } = legacy as unknown as { html: { children: object[] } };
	const type_of = (name: string) => component_type(source, root, name);
	const children = blank ? [comment(blank, preamble(names, is_ts, type_of, documentation))] : [];
	html.children.push({
		type: 'InlineTemplates',
		start: source.length,
		end: source.length,
		children
	});
	return legacy;
}
