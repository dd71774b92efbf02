import type { Analysis, AST } from 'svelte/compiler';
import type { Span } from '#shared/lines';
import type { Template } from '../analysis.ts';
import { contains, span, ts_part } from '../ast.ts';
import { dedent, indent_at, is_blank, starts_line, trim, unhang, whole_lines } from '../layout.ts';
import type { Source } from '../source.ts';
import type { OutputFile } from './plan.ts';

type Statement = Analysis.Statement;

export function is_description(node: AST.SvelteNode): boolean {
	return node.type === 'Comment' && node.data.trim().startsWith('@component');
}

/** The comments that stand right above a node of `fragment`, or before it on its line. */
export function comments_above(
	{ text }: Source,
	{ nodes }: AST.Fragment,
	node: AST.Fragment['nodes'][number]
): AST.Comment[] {
	// Above anything but a definition that has none of its own, a description is the file's.
	const takes_description =
		node.type === 'InlineTemplate' && !node.fragment.nodes.some(is_description);
	const comments: AST.Comment[] = [];
	for (let i = nodes.indexOf(node) - 1; i >= 0; i -= 1) {
		const previous = nodes[i];
		if (previous.type === 'Text' && /^[ \t\r]*\n?[ \t]*$/.test(previous.raw)) continue;
		if (previous.type !== 'Comment' || (is_description(previous) && !takes_description)) break;
		if (!starts_line(text, previous.start) && starts_line(text, node.start)) break;
		comments.unshift(previous);
	}
	return comments;
}

/** The range to remove for a node that renders nothing. Inside `<pre>`, its lines are content. */
export function removal({ guarded }: Source, node: Span, comments: Span[]): Span {
	return whole_lines(guarded, { start: (comments[0] ?? node).start, end: node.end });
}

type Output = Pick<OutputFile, 'edits' | 'mode'>;

export function has_effects({ statements }: Analysis.Component): boolean {
	return statements.some(({ type }) => type === 'ExpressionTag');
}

/** An isolated body is a file already, unless it has effects. Those take its declarations along. */
export function needs_lifting(template: Template): boolean {
	return !template.node.isolated || has_effects(template);
}

/** Takes the declarations and effects off the top of a file's new markup, and returns them as statements. */
export function lift_declarations(
	source: Source,
	fragment: AST.Fragment,
	tags: Statement[],
	output: Output
): string {
	const statements = tags.flatMap((tag) => {
		const comments = comments_above(source, fragment, tag);
		const lines = comments.flatMap(({ data }) => dedent(data).split('\n'));
		const code = unhang(print(source, output, tag), indent_at(source.text, tag.start));

		output.edits.remove(removal(source, tag, comments));
		return [...lines.map((line) => `// ${line}`.trimEnd()), code];
	});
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
