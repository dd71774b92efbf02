import type { AST } from 'svelte/compiler';
import type { Span } from '#shared/lines';
import type { Analysis, Template } from '../analysis.ts';
import { callee_name, contains, span, ts_part } from '../ast.ts';
import { dedent, indent_at, is_blank, starts_line, trim, unhang, whole_lines } from '../layout.ts';
import type { Source } from '../source.ts';
import type { OutputFile } from './plan.ts';

/** A tag that is a statement. The expression tags among these are effects. */
type Statement = AST.ConstTag | AST.DeclarationTag | AST.ExpressionTag;

/** The comments that stand right above a node of `fragment`, or before it on its line. */
export function comments_above(
	{ text }: Source,
	{ nodes }: AST.Fragment,
	node: AST.Fragment['nodes'][number]
): AST.Comment[] {
	const comments: AST.Comment[] = [];
	for (let i = nodes.indexOf(node) - 1; i >= 0; i -= 1) {
		const previous = nodes[i];
		if (previous.type === 'Text' && /^[ \t\r]*\n?[ \t]*$/.test(previous.raw)) continue;
		if (previous.type !== 'Comment' || previous.data.trim().startsWith('@component')) break;
		if (!starts_line(text, previous.start) && starts_line(text, node.start)) break;
		comments.unshift(previous);
	}
	return comments;
}

/** The range to remove for a node that renders nothing. Inside `<pre>`, its lines are content. */
export function removal({ guarded }: Source, node: Span, comments: Span[]): Span {
	return whole_lines(guarded, { start: (comments[0] ?? node).start, end: node.end });
}

type Output = Pick<OutputFile, 'edits' | 'mode' | 'references'>;

export function has_effects({ effects }: Analysis, { nodes }: AST.Fragment): boolean {
	return effects.some((effect) => nodes.includes(effect));
}

/** An isolated body is a file already, unless it has effects. Those take its declarations along. */
export function needs_lifting(analysis: Analysis, { node }: Template): boolean {
	return !node.isolated || has_effects(analysis, node.fragment);
}

/** Takes the declarations and effects off the top of a file's new markup, and returns them as statements. */
export function lift_declarations(
	{ source, effects }: Analysis,
	fragment: AST.Fragment,
	output: Output
): string {
	const tags = fragment.nodes.filter(
		(node): node is Statement =>
			node.type === 'ConstTag' ||
			node.type === 'DeclarationTag' ||
			(node.type === 'ExpressionTag' && effects.includes(node))
	);
	const declarations = tags.filter((tag) => tag.type !== 'ExpressionTag');
	const references_in = (tag: Statement) => output.references.filter((each) => contains(tag, each));
	const statements: string[] = [];
	const seen = new Set<Statement>();

	/** The declarations that have to run before a tag, wherever they stand. */
	function needed_by(tag: Statement): Statement[] {
		// `$effect.pre` runs at once, and may use the props and captures of a `$props()` below it.
		if (tag.type === 'ExpressionTag') {
			const is_pre = callee_name(tag.expression) === '$effect.pre';
			return is_pre ? declarations.filter(is_independent_props) : [];
		}

		// `{@const}` may use what is declared after it, and any tag the store of a later `$props()`.
		return references_in(tag).flatMap(({ binding, kind }) => {
			const needed = declarations.find(({ declaration }) => declaration === binding?.declaration);
			const is_store_prop = kind === 'store' && callee_name(binding?.declarator?.init) === '$props';
			const is_const = needed?.type === 'ConstTag' || tag.type === 'ConstTag';
			return needed && (is_const || is_store_prop) ? needed : [];
		});
	}

	/** Whether a tag is a `$props()` whose defaults use no declaration that is still to come. */
	function is_independent_props(tag: (typeof declarations)[number]): boolean {
		const waiting = declarations.filter((each) => each !== tag && !seen.has(each));
		return (
			tag.declaration.declarations.some(({ init }) => callee_name(init) === '$props') &&
			!references_in(tag).some(({ binding }) =>
				waiting.some(({ declaration }) => declaration === binding?.declaration)
			)
		);
	}

	function lift(tag: Statement): void {
		if (seen.has(tag)) return;
		seen.add(tag);
		needed_by(tag).forEach(lift);

		const comments = comments_above(source, fragment, tag);
		const lines = comments.flatMap(({ data }) => dedent(data).split('\n'));
		const code = unhang(print(source, output, tag), indent_at(source.text, tag.start));
		statements.push(...lines.map((line) => `// ${line}`.trimEnd()), code);
		output.edits.remove(removal(source, tag, comments));
	}

	tags.forEach(lift);
	return statements.join('\n').replaceAll('</script', '<\\/script');
}

function print({ text, ast }: Source, { edits, mode }: Output, tag: Statement): string {
	const last = ast.comments.findLast((comment) => contains(tag, comment));
	const ends_in_comment = last?.type === 'Line' && is_blank(text.slice(last.end, tag.end - 1));
	const rest = (start: number): string =>
		trim(edits.slice({ start, end: tag.end - 1 })) + (ends_in_comment ? '\n' : '');

	if (tag.type !== 'ConstTag') return `${rest(tag.start + 1).replace(/;$/, '')};`;

	const [{ id, init }] = tag.declaration.declarations;
	const equals = text.lastIndexOf('=', span(init).start);
	const left = trim(edits.slice({ start: span(id).start, end: equals }));
	const value = rest(equals + 1);

	if (mode.runes) return `const ${left} = $derived(${value});`;
	const annotated = ts_part(id, 'typeAnnotation') !== undefined;
	if (id.type === 'Identifier')
		return `${annotated ? `let ${left};\n` : ''}$: ${id.name} = ${value};`;

	const pattern = annotated
		? left.slice(0, span(ts_part(id, 'typeAnnotation')!).start - span(id).start)
		: left;
	return `$: (${pattern} = ${value});`;
}
