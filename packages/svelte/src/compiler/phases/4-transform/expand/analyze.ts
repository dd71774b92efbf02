import type * as ES from 'estree';
import type { AST } from 'svelte/compiler';
import { mark_subtree_dynamic } from 'upstream/phases/2-analyze/visitors/shared/fragment.js';
import { create_fragment, is_custom_element_node } from 'upstream/phases/nodes.js';
import { create_scopes, set_scope } from 'upstream/phases/scope.js';
import { extract_identifiers } from 'upstream/utils/ast.js';
import { walk } from 'zimmerframe';
import type { AnalysisState, Child, Node, Scope, Visitors } from '../../../../upstream/types.ts';
import type { Unit } from '../../../model.ts';
import { ConstTag } from '../../2-analyze/visitors/ConstTag.ts';
import { constant_of } from './constants.ts';
import { fold_attribute, fold_text } from './fold.ts';
import { is_opaque } from './place.ts';

/** Upstream's analysis of expressions, without the checks that the originals have passed. */
function create_visitors({ analyzer }: Unit): Visitors<AnalysisState> {
	const upstream = analyzer.visitors;

	return {
		...upstream,
		_: set_scope,
		Text() {},
		SnippetBlock: (node, { visit }) => void visit(node.body),
		ConstTag: (node, context) => ConstTag(node, context, upstream),

		SlotElement(_, { path, next }) {
			mark_subtree_dynamic(path);
			next();
		},

		RegularElement(node, { path, state, next }) {
			if (is_custom_element_node(node)) mark_subtree_dynamic(path);
			else for (const attribute of node.attributes) fold_attribute(attribute, state.scope);
			next();
		},

		ExpressionTag(node, context) {
			const { path, state } = context;

			// In `<pre>`, it could bring a line break to the start, where the HTML parser drops it.
			if (path.at(-1)!.type === 'Fragment' && !path.some(is_opaque)) fold_text(node, state.scope);
			if (node.metadata.text === undefined) upstream.ExpressionTag(node, context);
		},

		IfBlock(node, context) {
			upstream.IfBlock(node, context);
			const test = constant_of(node.test, context.state.scope);
			if (test) node.metadata.constant = !!test.value;
		},

		EachBlock(node, context) {
			upstream.EachBlock(node, context);

			// A legacy write in moved content must not invalidate the lists of the template around it.
			node.metadata.transitive_deps.clear();
		}
	};
}

/** The scopes further out know all of a copy's uses from the original. */
function refer_locally(this: Scope, node: ES.Identifier, path: Node[]): void {
	this.declarations.get(node.name)?.references.push({ node, path });
}

/** Gives copied markup its scopes and metadata, as if it were written inside `scope`. */
export function analyze_copy(nodes: Child[], scope: Scope, unit: Unit): void {
	if (!unit.copy_analyzer) {
		const { state } = unit.analyzer;
		const analysis = { ...state.analysis, snippet_renderers: new Map() };
		unit.copy_analyzer = { state: { ...state, analysis }, visitors: create_visitors(unit) };
	}

	scope.reference = refer_locally;

	const body = create_fragment();
	body.nodes = nodes;

	const { scopes } = create_scopes(body, unit.file.scope_root, false, scope);
	for (const [node, inner] of scopes) unit.markup.scopes.set(node, inner);

	const { state, visitors } = unit.copy_analyzer;
	const root = { type: 'SnippetBlock', expression: { name: '' }, body } as AST.SnippetBlock;
	walk(root as Node, { ...state, scope }, visitors);

	share_constants(nodes, scopes.get(body)!, unit);
}

/** Joined markup is compiled in the caller's scope, which has to find its constants. Their names are unique. */
export function share_constants(nodes: Child[], scope: Scope, unit: Unit): void {
	for (const node of nodes) {
		if (node.type !== 'ConstTag') continue;

		for (const { name } of extract_identifiers(node.declaration.declarations[0].id)) {
			unit.module.scope.declarations.set(name, scope.get(name)!);
		}
	}
}
