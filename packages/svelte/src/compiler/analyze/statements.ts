import type { Analysis, AST } from 'svelte/compiler';
import { props_first } from '../phases/2-analyze/declarations.ts';
import { as_declaration } from '../phases/2-analyze/effect-tags.ts';
import { copy } from './parse.ts';
import { remove_all_typescript } from './typescript.ts';

/** Gives the file and each template its declaration and effect tags, in the order in which they run. */
export function add_statements(analysis: Analysis): void {
	const effects = new Set<AST.SvelteNode>(analysis.effects);

	const uses = new Map<unknown, Analysis.Reference[]>();
	for (const { declaration, references } of analysis.bindings) {
		uses.set(declaration, [...(uses.get(declaration) ?? []), ...references]);
	}

	const is_statement = (node: AST.SvelteNode): node is Analysis.Statement =>
		node.type === 'ConstTag' || node.type === 'DeclarationTag' || effects.has(node);

	function order({ nodes }: AST.Fragment, runes: boolean, is_plain: boolean): Analysis.Statement[] {
		const written = nodes.filter(is_statement);
		if (written.length < 2) return written;

		const tags = is_plain ? with_props_first(written) : written;
		return runes ? tags : with_constants_first(tags, uses);
	}

	analysis.statements = order(analysis.ast.fragment, analysis.runes, false);
	for (const template of analysis.templates) {
		const { fragment, isolated } = template.node;
		template.statements = order(fragment, template.runes, !isolated);
	}
}

/** The compiler orders them without their types, which hold names too. */
function with_props_first(tags: Analysis.Statement[]): Analysis.Statement[] {
	const written = new Map<AST.SvelteNode, Analysis.Statement>(
		tags.map((tag) => {
			const plain = remove_all_typescript(copy(tag, new Map()) as typeof tag);
			return [plain.type === 'ExpressionTag' ? as_declaration(plain) : plain, tag];
		})
	);
	return props_first([...written.keys()] as AST.Fragment['nodes']).map((tag) => written.get(tag)!);
}

/** In legacy mode, each `{@const}` runs ahead of all other tags and after the constants that it names. */
function with_constants_first(
	tags: Analysis.Statement[],
	uses: Map<unknown, Analysis.Reference[]>
): Analysis.Statement[] {
	const constants = tags.filter((tag) => tag.type === 'ConstTag');
	const seen = new Set<AST.ConstTag>();
	const sorted: Analysis.Statement[] = [];

	function add(tag: AST.ConstTag): void {
		if (seen.has(tag)) return;
		seen.add(tag);

		const is_in_tag = ({ start }: Analysis.Range): boolean => tag.start <= start && start < tag.end;
		constants.filter(({ declaration }) => uses.get(declaration)?.some(is_in_tag)).forEach(add);
		sorted.push(tag);
	}

	constants.forEach(add);
	return [...new Set([...sorted, ...tags])];
}
