import type * as ES from 'estree';
import type { Analysis, AST } from 'svelte/compiler';
import { walk } from 'zimmerframe';
import type { Binding, Scope } from '../../upstream/types.ts';
import { words } from '../utils/words.ts';
import { mention_of, resolve_reference, type Mention } from './references.ts';
import type { SourceScopes } from './scopes.ts';

type Node = AST.SvelteNode;

/** The nodes between a name and the statement, block or directive that declares it. */
const PATTERNS = words(`ArrayExpression ArrayPattern AssignmentExpression AssignmentPattern
	ExpressionStatement ImportDefaultSpecifier ImportNamespaceSpecifier ImportSpecifier
	ObjectExpression ObjectPattern Property RestElement SpreadElement TSParameterProperty
	VariableDeclarator`);

/** Walks the tree as written for its declarations, the uses of names, and the place of its markup. */
export function find_bindings(
	ast: AST.Root,
	scopes: SourceScopes,
	source: string
): Pick<Analysis, 'bindings' | 'references' | 'markup'> {
	const markup: Analysis['markup'] = new Map();
	const mentions: [Mention, Scope][] = [];

	// `{:then value}` is declared twice, and the first is the one that its block sees.
	const declared = new Map(
		scopes
			.declared()
			.reverse()
			.map((binding) => [binding.node as unknown, binding])
	);

	function declare(binding: Binding, name: string, path: Node[], id: ES.Identifier | null): void {
		const at = path.findLastIndex(({ type }) => !PATTERNS.has(type));
		const [declaration, child] = [path[at], path[at + 1]];

		scopes.bindings.set(binding.node, {
			name,
			kind: kind_of(declaration, id),
			scope: scopes.expose(binding.scope),
			declaration,
			declarator: child?.type === 'VariableDeclarator' ? child : null,
			id,
			template: binding.template ? scopes.templates.get(binding.template)! : null,
			exported: is_exported(path[at - 1], declaration, id) ? name : null,
			references: []
		});
	}

	/** The binding that a node declares with a name that is no node of its own. */
	function declared_without_id(node: Node, scope: Scope): [string, Binding | null] | undefined {
		if (node.type === 'InlineTemplate' && node.id) {
			return [node.id.name, scopes.template_of(node).binding];
		}
		if (node.type === 'LetDirective' && !node.expression) return [node.name, scope.get(node.name)];
		if (node.type === 'EachBlock' && node.index) {
			return [node.index, scopes.copy_of(node).metadata.declarations.get(node.index)!];
		}
		if ((node.type as string) === 'TSTypeParameter' && declared.has(scopes.copy_of(node))) {
			return [(node as ES.Identifier).name, declared.get(scopes.copy_of(node))!];
		}
	}

	function place(fragment: AST.Fragment, parent: Node | undefined, outer: Scope): void {
		for (const node of fragment.nodes) {
			const inner = scopes.around(node) ?? outer;
			const scope = scopes.expose(inner);
			markup.set(node, { scope, parent: parent ?? null });

			// `<Row slot="a" let:b>` declares `b` for its content, in the scope that the tag stands in.
			if (inner === outer) scope.fragment = fragment;
			for (let each = inner; each !== outer && each.parent; each = each.parent) {
				scopes.expose(each).fragment ??= fragment;
			}
		}
	}

	function visit(root: Node, outer: Scope): void {
		walk<Node, Scope>(root, outer, {
			_(node, { state, path, next }) {
				if (node.type === 'StyleSheet') return;
				const scope = scopes.around(node) ?? state;

				const [name, unnamed] = declared_without_id(node, scope) ?? [];
				if (unnamed) declare(unnamed, name!, [...path, node], null);

				const binding = node.type === 'Identifier' && declared.get(scopes.copy_of(node));
				if (binding) declare(binding, node.name, path, node);

				// `$: double = count * 2` both declares and assigns.
				if (!binding || binding.kind === 'legacy_reactive') {
					const mention = mention_of(node, path, scope, source);
					if (mention) mentions.push([mention, scope]);
				}

				if (node.type === 'Fragment') {
					const parent = path.at(-1);
					place(node, parent, (parent && scopes.around(parent)) ?? scope);
				}
				next(node.type === 'InlineTemplate' ? scopes.template_of(node).scope : scope);
			}
		});
	}

	for (const root of [ast.module?.content, ast.instance?.content, ast.fragment]) {
		if (root) visit(root, scopes.around(root)!);
	}

	for (const [scope, parameters] of scopes.generics_nodes) {
		for (const parameter of parameters) visit(parameter as Node, scope);
	}

	const references = mentions.map(([mention, scope]) => resolve_reference(mention, scope, scopes));
	const start_of = ({ id, declaration }: Analysis.Binding): number =>
		((id ?? declaration) as Analysis.Range).start;

	return {
		bindings: [...scopes.bindings.values()].sort((a, b) => start_of(a) - start_of(b)),
		references: references.sort((a, b) => a.start - b.start),
		markup
	};
}

function is_named_by(declaration: Node, id: ES.Identifier | null): boolean {
	return 'id' in declaration && declaration.id === id;
}

function is_exported(
	around: Node | undefined,
	declaration: Node,
	id: ES.Identifier | null
): boolean {
	if (declaration.type === 'InlineTemplate') return declaration.exported;
	if (around?.type !== 'ExportNamedDeclaration') return false;
	return declaration.type === 'VariableDeclaration' || is_named_by(declaration, id);
}

function kind_of(declaration: Node, id: ES.Identifier | null): Analysis.Binding['kind'] {
	switch (declaration.type) {
		case 'InlineTemplate':
			return 'template';
		case 'ImportDeclaration':
			return 'import';
		case 'VariableDeclaration':
			return declaration.kind === 'let' || declaration.kind === 'var' ? 'let' : 'const';
		case 'LabeledStatement':
			return 'let';
		case 'EachBlock':
			return id ? 'item' : 'local';
		case 'SnippetBlock':
			return declaration.expression === id ? 'snippet' : 'local';
	}

	if (!is_named_by(declaration, id)) return 'local';
	const is_type = ['TSInterfaceDeclaration', 'TSTypeAliasDeclaration'].includes(declaration.type);
	return is_type ? 'type' : 'const';
}
