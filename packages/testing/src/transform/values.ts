import { parse } from 'svelte/compiler';
import { contains, type Span } from '#shared/lines';
import { replacement, splice, type Edit, type Mapped } from '#shared/mapped';
import { each_child, type Node, type NodeOf } from './ast.ts';
import { Fault, is_compile_error, to_fault } from './diagnostics.ts';
import type { Value } from './markup.ts';
import type { Mention } from './scope.ts';

/** Svelte's errors for an attribute that holds text where it needs an expression. */
const NEEDS_BRACES = ['directive_invalid_value', 'svelte_component_invalid_this'];

function misplaced({ origin }: Value): Fault {
	return new Fault(
		'value_misplaced',
		'`${…}` passes a value, and no value can stand here. It can be text, an attribute value, a component or an expression in `{…}` or `<script>`. For a literal `${`, write `\\${`',
		origin
	);
}

function range_of({ name }: Value, { text }: Mapped): Span {
	const start = text.indexOf(name);
	return { start, end: start + name.length };
}

function in_braces(value: Value, mapped: Mapped): Edit {
	return replacement(range_of(value, mapped), `{${value.name}}`);
}

/** Parses the markup, with braces around each value that Svelte would not parse without. */
export function parse_markup(
	mapped: Mapped,
	values: Value[]
): { mapped: Mapped; root: NodeOf<'Root'> } {
	try {
		return { mapped, root: parse(mapped.text, { modern: true }) as unknown as NodeOf<'Root'> };
	} catch (error) {
		if (!is_compile_error(error)) throw error;

		const [start, end] = error.position ?? [0, 0];
		const next = values.find((value) => range_of(value, mapped).end > start);
		if (next && NEEDS_BRACES.includes(error.code)) {
			const others = values.filter((value) => value !== next);
			return parse_markup(splice(mapped, [in_braces(next, mapped)]), others);
		}
		throw next && range_of(next, mapped).start <= Math.max(start, end - 1)
			? misplaced(next)
			: to_fault(error, mapped);
	}
}

/** The ranges in which `{…}` is an expression, and all else is text. */
function text_ranges(node: Node, ranges: Span[] = []): Span[] {
	if (node.type === 'Text') ranges.push(node);
	if (node.type === 'SvelteElement' && node.tag.type === 'Literal') ranges.push(node.tag);
	if (node.type === 'SvelteComponent' && 'quoted' in node) ranges.push(node.expression);

	const raw = node.type === 'RegularElement' && (node.name === 'script' || node.name === 'style');
	if (node.type !== 'Script') {
		each_child(node, (child, key) => (raw && key === 'fragment') || text_ranges(child, ranges));
	}
	return ranges;
}

/** Checks where each value stands, and puts braces around those that stand in text. */
export function place_values(
	mapped: Mapped,
	root: Node,
	values: Value[],
	mentions: Mention[]
): Edit[] {
	const ranges = values.length > 0 ? text_ranges(root) : [];

	return values.flatMap((value) => {
		const mention = mentions.find(({ name }) => name === value.name || name === `$${value.name}`);
		if (!mention) {
			const range = range_of(value, mapped);
			if (ranges.some((outer) => contains(outer, range))) return in_braces(value, mapped);
			throw misplaced(value);
		}

		if (mention.name === value.name && (mention.role === 'assign' || mention.role === 'bind')) {
			throw new Fault(
				'value_assigned',
				'`${…}` passes a value, which cannot be assigned or bound. Name the variable instead, as in `bind:value={name}`',
				value.origin
			);
		}
		const stands_alone = !mention.form || mention.form === 'name';
		if (!stands_alone || mention.role === 'declare') throw misplaced(value);
		return [];
	});
}
