import type * as ES from 'estree';
import { hash } from 'upstream/../utils.js';
import { create_attribute } from 'upstream/phases/nodes.js';
import { filename } from 'upstream/state.js';
import * as b from 'upstream/utils/builders.js';
import type {
	Context,
	Element,
	Node,
	Table,
	Tag,
	TransformState,
	Visitors
} from '../../../../upstream/types.ts';
import type { Template } from '../../../model.ts';
import { expression_tag, templates_in, without_templates } from '../../../utils/markup.ts';
import { with_ignores } from '../../../utils/state.ts';
import type { Backend } from './backend.ts';
import { SvelteBoundary } from './boundary.ts';

/** The visitors that client and server have in common. */
export function shared_visitors<State extends TransformState>(
	upstream: Table<State>,
	backend: Backend<State>
): Visitors<State> {
	type Visit = (node: Node, context: Context<State>) => void;
	const delegate: Visit = (node, context) => void (upstream[node.type] as Visit)(node, context);

	function define(templates: Template[], context: Context<State>, state: State): void {
		for (const { node } of templates) context.visit(node, state);
	}

	// Upstream reads the scope class from the analysis, where there is room for one element's.
	function visit_element(node: Element, context: Context<State>): void {
		const { css } = context.state.analysis;
		const before = css.hash;

		css.hash = node.metadata.classes ?? before;
		delegate(node, context);
		css.hash = before;
	}

	function visit_tag(tag: Tag, context: Context<State>): void {
		compile_tag(tag, context);
		backend.after_tag?.(tag, context);
	}

	function compile_tag(tag: Tag, context: Context<State>): void {
		const { resolved } = tag.metadata;
		const node = resolved ? with_ignores(tag, { ...tag, expression: resolved }) : tag;

		const templates = templates_in(node.fragment);
		if (templates.length === 0) return delegate(node, context);

		const props = templates
			.filter(({ passed }) => passed)
			.map(({ name, id }) => create_attribute(name!, null, -1, -1, expression_tag(b.id(id.name))));

		const fragment = without_templates(node.fragment);
		const snippet = fragment.nodes.find(({ type }) => type === 'SnippetBlock');
		if (!snippet) define(templates, context, backend.defining(context.state));

		delegate(with_ignores(tag, { ...node, attributes: [...node.attributes, ...props], fragment }), {
			...context,
			// Templates and snippets may use each other, so they go into the same block.
			visit(child, state = context.state) {
				if (child === snippet) define(templates, context, state);
				return context.visit(child, state);
			}
		});
	}

	return {
		RegularElement: visit_element,
		SvelteElement: visit_element,
		Component: visit_tag,
		SvelteComponent: visit_tag,
		SvelteSelf: visit_tag,

		SvelteBoundary: (node, context) => SvelteBoundary(node, context, upstream, backend),

		// Hydration finds a component's part of the head by a hash, which upstream makes of the filename.
		SvelteHead(node, context) {
			delegate(node, context);

			const { owner, unit } = context.state.analysis;
			const template = owner ?? unit!.template;
			if (!template) return;

			const { expression } = backend.last_statement(context.state) as ES.ExpressionStatement;
			(expression as ES.CallExpression).arguments[0] = b.literal(hash(filename + template.key));
		}
	};
}
