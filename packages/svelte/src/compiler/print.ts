import type * as ES from 'estree';
import type { Context } from 'esrap';
import type { AST } from 'svelte/compiler';
import { create_attribute } from 'upstream/phases/nodes.js';
import { expression_tag, text } from './utils/markup.ts';

type Printers = Record<string, (node: never, context: Context) => void>;

function call(printers: Printers, type: string, node: object, context: Context): void {
	printers[type](node as never, context);
}

function escape(data: string | null | undefined): AST.Text {
	const node = text(data ?? '');
	return { ...node, raw: node.raw.replaceAll('{', '&#123;') };
}

/** The attribute value that a string `this` was read from. */
function to_chunks(expression: ES.Expression): (AST.Text | AST.ExpressionTag)[] | null {
	if (expression.type === 'Literal' && typeof expression.value === 'string') {
		return [escape(expression.value)];
	}
	if (expression.type !== 'TemplateLiteral') return null;

	return expression.quasis.flatMap(({ value }, i) => {
		const after = expression.expressions[i];
		return after ? [escape(value.cooked), expression_tag(after)] : [escape(value.cooked)];
	});
}

export function markup_printers(
	create: (comments: unknown, state: object) => Printers,
	comments: unknown,
	state: { preserve_whitespace: number }
): Printers {
	const printers = create(comments, state);

	return {
		...printers,

		InlineTemplate(node: AST.InlineTemplate, context) {
			const { options, instance, css, fragment } = node;
			const body = options || instance || css ? { ...node, type: 'Root' } : fragment;
			const preserve = options?.preserveWhitespace ? 1 : 0;

			state.preserve_whitespace += preserve;
			call(printers, 'SvelteFragment', { ...node, fragment: body }, context);
			state.preserve_whitespace -= preserve;
		},

		SvelteComponent(node: AST.SvelteComponent, context) {
			const chunks = node.quoted && to_chunks(node.expression);
			if (!chunks) return call(printers, 'SvelteComponent', node, context);

			const { start = node.start, end = node.start } = node.expression;
			const attributes = [create_attribute('this', null, start, end, chunks), ...node.attributes];
			call(printers, 'Component', { ...node, type: 'Component', attributes }, context);
		}
	};
}

/** Upstream's printers keep a cursor in one list of comments, so each sheet gets printers of its own. */
export function css_printers(
	create: (css_comments: unknown, js_comments: unknown) => Printers,
	css_comments: unknown,
	js_comments: unknown
): Printers {
	let current = create(css_comments, js_comments);
	const printers: Printers = {};

	for (const type of Object.keys(current)) {
		printers[type] = (node: AST.CSS.Node, context) => {
			if (node.type === 'StyleSheet') current = create(node.comments ?? [], js_comments);
			call(current, type, node, context);
		};
	}
	return printers;
}
