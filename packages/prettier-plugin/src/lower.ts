import type { Literal, TemplateLiteral } from 'estree';
import type { AST } from 'svelte/compiler';
import { keep_as_written } from './ignored.ts';
import { child_fragments, text_node, type Node } from './nodes.ts';
import { place_sections } from './sections.ts';

type Located<T> = T & { start: number; end: number };

/**
 * Rewrites our syntax into nodes that the official printer knows, in place.
 * Returns the templates.
 */
export function lower(root: AST.Root, text: string): AST.InlineTemplate[] {
	const found: AST.InlineTemplate[] = [];

	function visit(node: Node, preformatted: boolean): void {
		if (node.type === 'RegularElement' && node.name === 'pre') preformatted = true;
		if ('attributes' in node) keep_quotes(node.attributes, text);

		if (node.type === 'InlineTemplate') {
			found.push(node);
			if ((node.isolated ? node : root).options?.preserveWhitespace) keep_as_written(node, text);
			lower_template(node, preformatted);
		} else if (node.type === 'SvelteComponent' && node.quoted) {
			lower_string_this(node, text);
		}

		for (const fragment of child_fragments(node)) {
			for (const child of fragment.nodes) visit(child, preformatted);
		}
	}

	keep_quotes(root.instance?.attributes ?? [], text);
	for (const node of root.fragment.nodes) visit(node, false);
	return found;
}

/** The printer takes a tag's text from `name`, so only the type has to change. */
function lower_template(template: AST.InlineTemplate, preformatted: boolean): void {
	place_sections(template, preformatted);
	Object.assign(template, { type: 'SvelteFragment', css: null, instance: null, options: null });
}

/** The official printer always writes double quotes, which breaks `generics='T extends "a"'`. */
function keep_quotes(attributes: AST.RegularElement['attributes'], text: string): void {
	for (const attribute of attributes) {
		const parts = 'value' in attribute && Array.isArray(attribute.value) ? attribute.value : [];
		if (parts.some((part) => part.type === 'Text' && part.raw.includes('"'))) {
			keep_as_written(attribute, text);
		}
	}
}

/** As an expression, `this="Row"` would be printed as `this={Row}`. */
function lower_string_this(node: AST.SvelteComponent, text: string): void {
	const expression = node.expression as Located<Literal | TemplateLiteral>;
	const { start, end } = expression;
	const as_text = (part: { start: number; end: number }) =>
		text_node(text.slice(part.start, part.end), part.start, part.end);

	const value =
		expression.type === 'Literal'
			? [as_text(expression)]
			: expression.quasis.flatMap((quasi, i, quasis) => {
					const before = as_text(quasi as Located<typeof quasi>);
					if (quasi.tail) return [before];

					const tag: AST.ExpressionTag = {
						type: 'ExpressionTag',
						expression: expression.expressions[i],
						start: before.end,
						end: (quasis[i + 1] as Located<typeof quasi>).start
					};
					return [before, tag];
				});

	node.attributes.unshift({ type: 'Attribute', name: 'this', name_loc: null, value, start, end });
	Object.assign(node, { expression: null });
}
