import type * as ES from 'estree';
import type { AST } from 'svelte/compiler';
import { locator } from 'upstream/state.js';
import { sanitize_template_string } from 'upstream/utils/sanitize_template_string.js';
import { expression_tag } from '../../utils/markup.ts';

type Chunk = AST.Text | AST.ExpressionTag;

function place(start: number, end: number): Pick<ES.Node, 'start' | 'end' | 'loc'> {
	return { start, end, loc: { start: locator(start), end: locator(end) } };
}

function to_expression(chunks: Chunk[]): ES.Expression {
	const [first] = chunks;
	const whole = place(first.start, chunks.at(-1)!.end);

	if (chunks.length === 1 && first.type === 'Text') {
		return { type: 'Literal', ...whole, value: first.data, raw: JSON.stringify(first.data) };
	}

	const quasis: ES.TemplateElement[] = [];
	const expressions: ES.Expression[] = [];
	let start = first.start;
	let cooked = '';

	const flush = (end: number, tail: boolean): void => {
		const value = { raw: sanitize_template_string(cooked), cooked };
		quasis.push({ type: 'TemplateElement', ...place(start, end), value, tail });
		cooked = '';
	};

	for (const chunk of chunks) {
		if (chunk.type === 'Text') {
			cooked += chunk.data;
		} else {
			flush(chunk.start, false);
			expressions.push(chunk.expression);
			start = chunk.end;
		}
	}
	flush(whole.end!, true);

	return { type: 'TemplateLiteral', ...whole, expressions, quasis };
}

/** Rewrites `this="a-{b}"` to the string expression that it means. Returns whether it held text. */
export function read_string_this(attribute: AST.Attribute): boolean {
	const { value } = attribute;
	if (!Array.isArray(value) || value.length === 0) return false;
	if (value.length === 1 && value[0].type === 'ExpressionTag') return false;

	attribute.value = expression_tag(to_expression(value));
	return true;
}
