import type { AST } from 'svelte/compiler';
import type { Edits } from '#shared/edits';
import { contains, find_attribute, span, type Node, type Tag } from '../ast.ts';
import { references_in, type Analysis, type Binding, type Template } from '../analysis.ts';
import { dedent, hang, indent_at } from '../layout.ts';
import { content_of } from '../tags.ts';
import { declares_inside, refuse_in_place } from './limits.ts';

/** The nodes that declare a name, and so need a fragment of their own. */
const DECLARES = ['ConstTag', 'DeclarationTag', 'InlineTemplate', 'SnippetBlock'];

/** The prop `children`, if the template has it and `tag` does not pass it as an attribute. */
export function children_of({ props }: Template, tag: Tag): Binding | undefined {
	if (find_attribute(tag, 'children')) return undefined;
	return props
		.find(({ name }) => name === 'children')
		?.bindings.find(({ name }) => name === 'children');
}

/** Writes `content`, which is that of `tag`, for each `<slot />` and `{@render children()}`. */
export function fill_content(
	analysis: Analysis,
	template: Template,
	tag: Tag,
	content: string,
	body: Edits
): void {
	const { source, markup } = analysis;
	const fail = (at: object, reason: string) => refuse_in_place(analysis, template, at, reason);

	const special = tag.fragment.nodes.find(
		(node) => DECLARES.includes(node.type) || ('attributes' in node && find_attribute(node, 'slot'))
	);
	if (special)
		fail(special, "a tag's content may hold no declaration, snippet, template or `slot=`");

	const nodes = [...markup.keys()];
	const outlets: Node[] = nodes.filter(
		(node) => node.type === 'SlotElement' && markup.get(node)!.scope.template === template
	);
	for (const slot of outlets as AST.SlotElement[]) {
		if (slot.attributes.length > 0) fail(slot, 'this slot has a name or props');
	}

	for (const reference of children_of(template, tag)?.references ?? []) {
		const { parent } = reference;
		const render = nodes.find((node) => node.type === 'RenderTag' && contains(node, reference));
		const is_call = parent.type === 'CallExpression' && parent.arguments.length === 0;
		outlets.push(
			render && is_call ? render : fail(reference, 'it does more than render `children`')
		);
	}
	if (content && outlets.length === 0)
		fail(tag, "it has no `<slot />` or `{@render children()}` for this tag's content");

	const used = references_in(analysis, content_of(source, tag));
	for (const outlet of outlets) {
		const { scope } = markup.get(outlet)!;
		const hidden = used.find(({ name }) => declares_inside(template, scope, name));
		if (hidden)
			fail(
				hidden,
				`it declares another \`${hidden.name}\` around the place where it renders this content`
			);

		const fallback = outlet.type === 'SlotElement' ? body.slice(content_of(source, outlet)) : '';
		const indent = indent_at(source.text, span(outlet).start);
		body.replace(span(outlet), hang(content || dedent(fallback), indent));
	}
}
