// Svelte deprecates `<slot>`, `let:` and their kin in a file, but not in a template. Such forms
// get a `svelte-ignore` once they move, and only where it is needed: ESLint reports an idle one.
import type { AST, Warning } from 'svelte/compiler';
import { Edits } from '#shared/edits';
import type { Span } from '#shared/lines';
import { analyze_text, type Analysis } from '../analysis.ts';
import { contains, type Node } from '../ast.ts';
import { insert_before } from '../tags.ts';
import { comments_above } from './declarations.ts';
import { Move, type OutputFile, type Plan } from './plan.ts';

/** The parts of `<!-- svelte-ignore a11y_autofocus (it is a dialog) -->`. */
export function parse_ignore({ data }: AST.Comment) {
	const match = /^\s*svelte-ignore((?:[\s,]+\w+[_-][\w-]+)+)(.*)$/s.exec(data);
	return match && { codes: match[1].match(/[\w-]+/g)!, explanation: match[2].trim() };
}

/**
 * Returns `text`, which is what became of `output`, with a comment for each of its `warnings`
 * that the same markup did not raise before the move.
 */
export function silence_warnings(
	plan: Plan,
	output: OutputFile,
	text: string,
	warnings: { before: Warning[]; after: Warning[] }
): string {
	const inherited = output instanceof Move ? ignored_above(plan, output) : [];
	if (warnings.after.length === 0 && inherited.length === 0) return text;

	const result = analyze_text(plan.analysis.source.path, text);
	const old_elements = elements_of(plan.analysis).filter((node) => file_at(plan, node) === output);
	const new_elements = elements_of(result);
	const known = new Set(
		warnings.before
			.filter((warning) => file_at(plan, range_of(warning)) === output)
			.map((warning) => identify(warning, old_elements))
	);

	const ignores = new Map<Node, Set<string>>();
	const ignore = (node: Node, code: string) =>
		ignores.set(node, new Set(ignores.get(node)).add(code));

	const statements = result.source.ast.instance?.content.body ?? [];
	for (const warning of warnings.after) {
		if (known.has(identify(warning, new_elements))) continue;
		// This warning is about a whole file, and the host had it too.
		if (warning.code === 'legacy_mode_deprecated') continue;

		const range = range_of(warning);
		const node = statements.find((each) => contains(each, range)) ?? markup_at(result, range);
		if (node) ignore(node, warning.code);
	}

	// A code that the compiler does not raise may be that of a warning at run time.
	for (const code of inherited) {
		if (warnings.after.some((warning) => warning.code === code)) continue;
		for (const node of result.source.ast.fragment.nodes) {
			if (!/^(Text|Comment|InlineTemplate)$/.test(node.type)) ignore(node, code);
		}
	}

	const edits = new Edits(text);
	for (const [node, codes] of ignores) {
		const outer = [...ignores].filter(([other]) => other !== node && contains(other, node));
		const list = [...codes].filter((code) => !outer.some(([, each]) => each.has(code))).join(', ');
		if (!list) continue;

		const comment = result.markup.has(node)
			? `<!-- svelte-ignore ${list} -->`
			: `// svelte-ignore ${list}`;
		insert_before(result.source, edits, node, comment);
	}
	return edits.toString();
}

/** The codes that comments turn off for a whole definition, less those about templates. */
function ignored_above({ analysis }: Plan, { template }: Move): string[] {
	return comments_above(analysis.source, template.fragment, template.node)
		.flatMap((comment) => parse_ignore(comment)?.codes ?? [])
		.filter((code) => !code.startsWith('inline_template_'));
}

function range_of({ position = [-1, -1] }: Warning): Span {
	return { start: position[0], end: position[1] };
}

function file_at(plan: Plan, range: object): OutputFile {
	const moves = [...plan.moves.values()];
	return moves.findLast(({ template }) => contains(template.node, range)) ?? plan.host;
}

function elements_of({ markup }: Analysis): AST.ElementLike[] {
	return [...markup.keys()]
		.filter((node): node is AST.ElementLike => 'attributes' in node && 'fragment' in node)
		.filter((node: Node) => node.type !== 'InlineTemplate')
		.sort((a, b) => a.start - b.start);
}

/** A move keeps a file's elements and their order, so the number of one is the same afterwards. */
function identify(warning: Warning, elements: AST.ElementLike[]): string {
	const index = elements.findLastIndex((element) => contains(element, range_of(warning)));
	return `${warning.code} ${index}`;
}

/** The innermost node of the markup around `range` that a comment can stand before. */
function markup_at({ markup }: Analysis, range: Span): Node | undefined {
	let found: Node | undefined;
	for (const [node, { parent }] of markup) {
		if (!contains(node, range) || (found && !contains(found, node))) continue;

		const is_else_if = node.type === 'IfBlock' && node.elseif;
		// ESLint finds the comment for `{$$slots.a}` only at an element or a block around it.
		const is_inner_tag = node.type.endsWith('Tag') && parent !== null;
		if (!is_else_if && !is_inner_tag) found = node;
	}
	return found;
}
