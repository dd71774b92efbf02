// The variables of generated code. Upstream's scopes are for source code, and refuse its `$` names.
import type * as ES from 'estree';
import { extract_identifiers } from 'upstream/utils/ast.js';
import type { Node } from '../../../../../upstream/types.ts';
import { is_function } from '../../../../utils/code.ts';
import { every_child } from '../../../../utils/copy.ts';

export interface Variable {
	id: ES.Identifier;
	is_var: boolean;
}

function of_patterns(patterns: (ES.Pattern | null | undefined)[], is_var = false): Variable[] {
	return patterns.flatMap((x) => (x ? extract_identifiers(x).map((id) => ({ id, is_var })) : []));
}

function of_declaration({ declarations, kind }: ES.VariableDeclaration): Variable[] {
	return of_patterns(
		declarations.map(({ id }) => id),
		kind === 'var'
	);
}

function lexical(statements: (Node | null | undefined)[]): Variable[] {
	return statements.flatMap((node) => {
		if (node?.type === 'VariableDeclaration')
			return node.kind === 'var' ? [] : of_declaration(node);
		const is_named = node?.type === 'FunctionDeclaration' || node?.type === 'ClassDeclaration';
		return is_named ? of_patterns([node.id]) : [];
	});
}

/** The `var` declarations in a function's body, however deep in its blocks. */
function hoisted(node: Node, found: Variable[] = []): Variable[] {
	if (node.type === 'VariableDeclaration') {
		if (node.kind === 'var') found.push(...of_declaration(node));
	} else if (node.type !== 'ExpressionStatement' && node.type !== 'CallerStatement') {
		every_child(node, (child) => is_function(child) || !!hoisted(child, found));
	}
	return found;
}

/** The variables whose scope is `node`. */
export function variables_of(node: Node): Variable[] {
	if (is_function(node)) {
		const own = node.type === 'FunctionExpression' ? [node.id] : [];
		const vars = node.body.type === 'BlockStatement' ? hoisted(node.body) : [];
		return [...of_patterns([...own, ...node.params]), ...vars];
	}

	switch (node.type) {
		case 'Program':
		case 'StaticBlock':
			return [...lexical(node.body), ...hoisted(node)];
		case 'BlockStatement':
			return lexical(node.body);
		case 'SwitchStatement':
			return lexical(node.cases.flatMap(({ consequent }) => consequent));
		case 'ForStatement':
			return lexical([node.init]);
		case 'ForInStatement':
		case 'ForOfStatement':
			return lexical([node.left]);
		case 'CatchClause':
			return of_patterns([node.param]);
		case 'ClassExpression':
			return of_patterns([node.id]);
		default:
			return [];
	}
}

/** Adds to `found` the names that `node` uses and does not declare. */
export function free_names(node: Node, found: Set<string>, bound: Set<string>[] = []): void {
	if (node.type === 'Identifier') {
		if (!bound.some((names) => names.has(node.name))) found.add(node.name);
		return;
	}

	const declared = variables_of(node).map(({ id }) => id.name);
	const inner = declared.length > 0 ? [...bound, new Set(declared)] : bound;

	every_child(node, (child) => {
		free_names(child, found, inner);
		return true;
	});
}
