// The compiler removes TypeScript before it makes scopes. A tool that moves code needs the types too.
import type * as ES from 'estree';
import { remove_typescript_nodes } from 'upstream/phases/1-parse/remove_typescript_nodes.js';
import { extract_identifiers } from 'upstream/utils/ast.js';
import { walk } from 'zimmerframe';
import type { Context, Node, Scope, ScopeState, Table, Visitors } from '../../upstream/types.ts';

/** What we read of the nodes that the types of the AST leave out. */
interface TypeScriptNode {
	type: string;
	id?: Node;
	name?: string | ES.Identifier;
	parameter?: ES.Pattern;
	parameters?: ES.Pattern[];
	params?: ES.Pattern[];
}

/** Types and values may share a name, so a scope holds a type under a key that no variable has. */
export function type_key(name: string): string {
	return `type ${name}`;
}

const WRAPPERS = new Set([
	'TSAsExpression',
	'TSInstantiationExpression',
	'TSNonNullExpression',
	'TSSatisfiesExpression',
	'TSTypeAssertion'
]);

/** Whether a node only gives an expression a type, as `a as B` and `a!` do. */
export function is_type_wrapper(node: { type: string }): boolean {
	return WRAPPERS.has(node.type);
}

export function without_types<T extends { type: string }>(node: T): T {
	return is_type_wrapper(node) ? without_types((node as T & { expression: T }).expression) : node;
}

/** Also removes what upstream leaves to a preprocessor, such as an `enum`. No style depends on that. */
export const remove_all_typescript: typeof remove_typescript_nodes = (root) => {
	const empty = () => ({ type: 'EmptyStatement' });
	const plain = walk(root as TypeScriptNode, null, {
		Decorator: empty,
		TSEnumDeclaration: empty,
		TSModuleDeclaration: empty,
		TSParameterProperty: ({ parameter }: TypeScriptNode) => parameter,
		PropertyDefinition: (node: TypeScriptNode, { next }: { next(): object | void }) => ({
			...(next() ?? node),
			accessor: false
		})
	} as object);
	return remove_typescript_nodes(plain as typeof root);
};

function declare_type(scope: Scope, id: ES.Identifier, declaration_kind = 'const'): void {
	const key = type_key(id.name);
	scope.declare({ ...id, name: key }, 'normal', declaration_kind).node = id;
}

/** Declares what a TypeScript node declares, and returns the scope of its children. */
export function enter(node: TypeScriptNode, scope: Scope): Scope {
	const { type, id, name, parameter } = node;

	if (type === 'TSTypeParameter') {
		declare_type(scope, (typeof name === 'string' ? node : name) as ES.Identifier);
	} else if (type === 'TSParameterProperty') {
		for (const each of extract_identifiers(parameter!)) scope.declare(each, 'normal', 'param');
	} else if (id?.type === 'Identifier' && type.endsWith('Declaration')) {
		if (type === 'TSInterfaceDeclaration' || type === 'TSTypeAliasDeclaration') {
			declare_type(scope, id);
		} else {
			scope.declare(id, 'normal', 'const', node as Node);
		}
	}

	if (type.includes('Parameter') || type === 'TSInferType' || is_type_wrapper(node)) return scope;

	// As in `(row: Row) => typeof row`.
	const inner = scope.child();
	for (const each of (node.parameters ?? node.params ?? []).flatMap((p) =>
		extract_identifiers(p)
	)) {
		inner.declare(each, 'normal', 'param');
	}
	return inner;
}

/** Upstream's scope visitors, which now know TypeScript and note the scope of each node. */
export function extend_scope_visitors(
	upstream: Table<ScopeState>,
	seen: Map<unknown, Scope>
): Visitors<ScopeState> {
	return {
		...upstream,

		_(node, { state: { scope }, next }) {
			seen.set(node, scope);
			next({ scope: node.type.startsWith('TS') ? enter(node as TypeScriptNode, scope) : scope });
		},

		// `import type { Row }` may stand beside a template called `Row`.
		ImportDeclaration(node, context) {
			const is_type = (part: object): boolean => 'importKind' in part && part.importKind === 'type';
			const types = node.specifiers.filter((each) => is_type(node) || is_type(each));

			for (const { local } of types) declare_type(context.state.scope, local, 'import');
			const specifiers = node.specifiers.filter((each) => !types.includes(each));
			upstream.ImportDeclaration({ ...node, specifiers }, context);
		},

		// A class gets a scope for its type parameters.
		ClassDeclaration(node, context) {
			const next: Context<ScopeState>['next'] = () =>
				context.next({ scope: context.state.scope.child(true) });
			upstream.ClassDeclaration(node, { ...context, next });
		},

		ClassExpression(node, { state, next }) {
			const scope = state.scope.child(true);
			if (node.id) scope.declare(node.id, 'normal', 'const', node);
			next({ scope });
		}
	};
}
