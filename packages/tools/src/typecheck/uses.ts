import type { Expression } from 'estree';
import type { AST } from 'svelte/compiler';
import { contains } from '#shared/lines';
import { anchored, slice, type Edit, type Part } from '#shared/mapped';
import type { Input } from './conversion.ts';
import { span, type Span, type Tag, type Template } from './markup.ts';
import { ANY, constant, LOOKUP } from './names.ts';

const COMPONENT = 'Parameters<typeof __sveltets_2_ensureComponent>[0]';
/** A variable that may be `false` is mostly a `boolean` to TypeScript. */
const FALSY = "boolean | 0 | ''";
/** Holds for `string` and for patterns like `cell-${string}`, which only running can check. */
const IS_OPEN = '{} extends Record<Value, 0>';

/**
 * The type of the function that stands for a dynamic `this`. Its first signature passes a component
 * through even where the type of that is generic.
 */
export const LOOKUP_TYPE = `{
	<Value extends ${COMPONENT}>(templates: {}, value: Value): Value;
	<Templates, Value extends ${COMPONENT} | string | ${FALSY}>(
		templates: Templates,
		value: Value extends keyof Templates | ${FALSY} ? Value
			: Value extends string ? (${IS_OPEN} ? Value : keyof Templates)
			: Value
	): Value extends keyof Templates ? Templates[Value]
		: Value extends ${FALSY} ? undefined
		: Value extends string ? any
		: Value;
}`.replaceAll(/\s+/g, ' ');

/** The string of `this="name"` or `this={'name'}`. */
export function static_name({ node, strings }: Tag): Tag['strings'][number] | undefined {
	return strings.find((each) => node.type === 'SvelteComponent' && each.node === node.expression);
}

function reference(input: Input, template: Template | null, at: Span): Part {
	if (!template) return anchored(ANY, at.start);

	// A variable may shadow the name. But by it, a search from an importing file finds the string.
	const text = slice(input.source, at.start, at.end);
	const is_constant = text.text === template.binding?.name;
	return is_constant && input.module_scope.has(template.node)
		? text
		: anchored(constant(input.markup, template), at.start);
}

function value_of(input: Input, { expression, quoted }: AST.SvelteComponent): Part[] {
	const copy = (node: Expression) => slice(input.source, span(node).start, span(node).end);
	const { start, end } = span(expression);

	if (quoted && expression.type === 'TemplateLiteral') {
		const parts = expression.quasis.flatMap(({ value }, index): Part[] => {
			const text = JSON.stringify(value.cooked).slice(1, -1).replaceAll(/[`$]/g, '\\$&');
			const inner = expression.expressions[index];
			return inner ? [text, '${', copy(inner), anchored('}', span(inner).end)] : [text];
		});
		return [anchored('`', start), ...parts, '`'];
	}

	return expression.type === 'SequenceExpression'
		? ['(', copy(expression), anchored(')', end)]
		: [copy(expression)];
}

function lookup(input: Input, tag: Tag, node: AST.SvelteComponent): Part[] {
	const { markup, module_scope } = input;
	const is_in_module = [...module_scope].some((top) => contains(top as Span, node));

	const entries = [...tag.visible.values()]
		.sort((a, b) => a.start - b.start)
		.map((template) => {
			const { name, fragment } = template;
			const is_out_of_reach =
				is_in_module && fragment === markup.ast.fragment && !module_scope.has(template.node);
			return `[${JSON.stringify(name)}]: ${is_out_of_reach ? ANY : constant(input.markup, template)}`;
		});
	const { start, end } = span(node.expression);
	return [
		anchored(`${LOOKUP}({ ${entries.join(', ')} }, `, start - 1),
		...value_of(input, node),
		anchored(')', end)
	];
}

/** Gives `<svelte:component>` an expression that has the type of what it renders. */
export function rewrite_this(input: Input, tag: Tag, node: AST.SvelteComponent): Edit[] {
	const name = static_name(tag);
	if (!name && !node.quoted && tag.visible.size === 0) return [];

	const { start, end } = span(node.expression);
	const parts = name ? [reference(input, name.template, name)] : lookup(input, tag, node);
	if (!node.quoted) return [{ start, end, parts }];

	const quote = '"\''.includes(input.source.text[start - 1]) ? 1 : 0;
	return [{ start: start - quote, end: end + quote, parts: ['{', ...parts, anchored('}', end)] }];
}

/** svelte2tsx lets `<svelte:self>` take anything, but here we can name what it renders. */
export function rewrite_self(input: Input, template: Template, node: AST.SvelteSelf): Edit[] {
	const start = node.start + 1;
	const end = start + node.name.length;
	const self = anchored(constant(input.markup, template), start);
	const opening = { start, end, parts: ['svelte:component this={', self, anchored('}', end)] };

	const closing = end_tag_name(input.markup.text, node);
	return closing ? [opening, { ...closing, parts: ['svelte:component'] }] : [opening];
}

export function end_tag_name(markup: string, node: AST.ElementLike): Span | null {
	const at = markup.lastIndexOf(`</${node.name}`, node.end - 1);
	const content_end = node.fragment.nodes.at(-1)?.end ?? node.start;
	return at < content_end ? null : { start: at + 2, end: at + 2 + node.name.length };
}
