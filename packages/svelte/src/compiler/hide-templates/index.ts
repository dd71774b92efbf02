// Hides templates from the legacy AST, which stock svelte-check, svelte-package and the editor read
// through svelte2tsx. They would report false errors in a template, so a definition, and a tag that
// may render one, become comments. `kept-nodes.ts` has what those tools must still see of that text.
import type { AST } from 'svelte/compiler';
import type { Child, Context, Node, Table, Tag, Walk } from '../../upstream/types.ts';
import { has_action_script } from '../phases/1-parse/action-script.ts';
import { kept_nodes } from './kept-nodes.ts';
import { scan, type Span } from './scan.ts';
import { collect_markup_names } from './markup-names.ts';
import { preamble } from './preamble.ts';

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

/** `generics` alone make a file TypeScript for us, but stock tools ask the scripts. */
function names_language({ module, instance, fragment }: AST.Root): boolean {
	const scripts = [module, instance];
	scan(fragment, (node) => {
		if (node.type === 'InlineTemplate') scripts.push(node.instance as AST.Script | null);
	});
	return scripts.some((script) => script?.attributes.some(({ name }) => name === 'lang'));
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
	const is_ts = root.metadata.ts && names_language(root);
	const action_script = has_action_script(root) ? { ...root.instance! } : null;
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

	const { html } = legacy as unknown as { html: { children: object[]; preamble?: object } };
	const data = preamble(source, names, action_script, is_ts, documentation);

	// A walk passes through a node that it does not know. A formatter, which would print the
	// comments in the place of the user's code, stops at it.
	if (blank) {
		const [start, end] = [source.length, source.length];
		html.children.push({ type: 'InlineTemplates', start, end, children: [comment(blank, data)] });
	} else if (action_script) {
		// Nothing is hidden here, so a formatter may run. Only a walk finds this property.
		html.preamble = comment(
			action_script.attributes.find(({ name }) => name === 'context')!,
			data
		);
	}
	return legacy;
}
