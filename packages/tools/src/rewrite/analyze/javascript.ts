import type * as ES from 'estree';
import { children, is_typescript, span, specifier_name, ts_part } from '../ast.ts';
import type { Node, TsNode } from '../ast.ts';
import { Scope, type Analysis, type Binding, type Write } from './model.ts';

type Origin = Pick<Binding, 'kind' | 'declaration' | 'declarator'>;

/** Keys whose identifier is a name of its own, not a use of one, unless it is computed. */
const LABELS = new Set(['key', 'property', 'label', 'meta', 'right', 'qualifier', 'parameterName']);

/** The keys of TypeScript nodes that lead back from types to values. */
const VALUE_KEYS = new Set(['exprName', 'initializer', 'key']);

/** Collects the declarations and references of scripts and expressions. */
export class JavaScriptWalker {
	constructor(readonly analysis: Analysis) {}

	bind(name: string, scope: Scope, origin: Origin, spaces = [scope.values]): Binding {
		const binding: Binding = { name, scope, references: [], ...origin };
		for (const space of spaces) space.set(name, binding);
		this.analysis.bindings.push(binding);
		return binding;
	}

	/** A `let:` directive's pattern is parsed as an expression, so this takes both kinds of node. */
	declare(node: Node | null, scope: Scope, origin: Origin, from = scope): void {
		if (!node) return;
		const next = (child: Node | null): void => this.declare(child, scope, origin, from);
		this.visit(ts_part(node, 'typeAnnotation'), node, from);

		switch (node.type) {
			case 'Identifier':
				this.bind(node.name, scope, origin).id = node;
				return;
			case 'ObjectPattern':
			case 'ObjectExpression':
				return node.properties.forEach(next);
			case 'Property':
				if (node.computed) this.visit(node.key, node, from);
				return next(node.value);
			case 'ArrayPattern':
			case 'ArrayExpression':
				return node.elements.forEach(next);
			case 'RestElement':
			case 'SpreadElement':
				return next(node.argument);
			case 'AssignmentPattern':
			case 'AssignmentExpression':
				this.visit(node.right, node, from);
				return next(node.left);
			default:
				if (is_typescript(node)) next(node.parameter ?? null);
		}
	}

	refer(name: string, start: number, parent: Node, scope: Scope, is_type = false, write?: Write) {
		const end = start + name.length;
		this.analysis.references.push({ name, start, end, parent, scope, is_type, write });
	}

	/** Visits what is assigned to or bound. */
	write(node: Node | null, parent: Node, scope: Scope, write: Write = 'assign'): void {
		if (!node) return;
		const next = (child: Node | null): void => this.write(child, node, scope, write);

		switch (node.type) {
			case 'Identifier':
				return this.refer(node.name, span(node).start, parent, scope, false, write);
			case 'MemberExpression':
				if (node.computed) this.visit(node.property, node, scope);
				return this.write(node.object, node, scope, 'mutate');
			case 'ObjectPattern':
				return node.properties.forEach(next);
			case 'Property':
				if (node.computed) this.visit(node.key, node, scope);
				return next(node.value);
			case 'ArrayPattern':
				return node.elements.forEach(next);
			case 'RestElement':
				return next(node.argument);
			case 'AssignmentPattern':
				this.visit(node.right, node, scope);
				return next(node.left);
		}

		if (!is_typescript(node) || !node.expression) return this.visit(node, parent, scope);
		this.visit(ts_part(node, 'typeAnnotation'), node, scope);
		next(node.expression);
	}

	visit(node: Node | null | undefined, parent: Node, scope: Scope, is_type = false): void {
		if (!node) return;
		if (is_typescript(node)) return this.#typescript(node, scope, is_type);

		switch (node.type) {
			case 'Identifier':
				return this.refer(node.name, span(node).start, parent, scope, is_type);

			case 'ImportDeclaration': {
				// Imports are hoisted out of the host's instance, but not out of a template.
				const home = scope.template ? scope : this.analysis.module;
				const origin: Origin = { kind: 'import', declaration: node };
				for (const { local } of node.specifiers) {
					this.bind(local.name, home, origin, [home.values, home.types]).id = local;
				}
				return;
			}

			case 'ExportAllDeclaration':
				return;

			case 'ExportNamedDeclaration':
				return this.#export(node, scope);

			case 'VariableDeclaration': {
				const is_home = (each: Scope) => node.kind !== 'var' || each.is_function || each.fragment;
				const home = scope.chain().find(is_home) ?? this.analysis.module;
				const kind = node.kind === 'let' || node.kind === 'var' ? 'let' : 'const';
				for (const declarator of node.declarations) {
					this.declare(declarator.id, home, { kind, declaration: node, declarator }, scope);
					this.visit(declarator.init, declarator, scope);
				}
				return;
			}

			case 'FunctionDeclaration':
			case 'FunctionExpression':
			case 'ArrowFunctionExpression':
			case 'ClassDeclaration':
			case 'ClassExpression': {
				const inner = new Scope(scope);
				inner.is_function = true;
				if ('id' in node && node.id) {
					const home = node.type.endsWith('Declaration') ? scope : inner;
					const spaces = node.type.startsWith('Class') ? [home.values, home.types] : undefined;
					this.bind(node.id.name, home, { kind: 'const', declaration: node }, spaces).id = node.id;
				}
				return this.#children(node, inner, false);
			}

			case 'CatchClause':
			case 'BlockStatement':
			case 'StaticBlock':
			case 'SwitchStatement':
			case 'ForStatement':
				return this.#children(node, new Scope(scope), false);

			case 'ForInStatement':
			case 'ForOfStatement':
			case 'AssignmentExpression': {
				const inner = 'body' in node ? new Scope(scope) : scope;
				this.write(node.left, node, inner);
				this.visit(node.right, node, inner);
				return this.visit('body' in node ? node.body : null, node, inner);
			}

			case 'UpdateExpression':
				return this.write(node.argument, node, scope);

			case 'UnaryExpression':
				if (node.operator === 'delete') return this.write(node.argument, node, scope);
				return this.visit(node.argument, node, scope);

			case 'BinaryExpression':
			case 'LogicalExpression':
				this.visit(node.left, node, scope);
				return this.visit(node.right, node, scope);

			default:
				this.#children(node, scope, is_type);
		}
	}

	#children(node: Node, scope: Scope, is_type: boolean): void {
		const computed = 'computed' in node && node.computed;
		const lists_types = node.type.startsWith('TSTypeParameter');

		for (const [key, child] of children(node)) {
			if (key === 'id' || (LABELS.has(key) && !computed && child.type === 'Identifier')) continue;

			if (key.startsWith('param') && !lists_types) {
				this.declare(child, scope, { kind: 'local', declaration: node });
			} else {
				this.visit(child, node, scope, is_type && !VALUE_KEYS.has(key));
			}
		}
	}

	#export(node: ES.ExportNamedDeclaration, scope: Scope): void {
		if (node.source) return;
		for (const specifier of node.specifiers) {
			this.refer(specifier_name(specifier.local), span(specifier).start, specifier, scope);
		}

		const { bindings } = this.analysis;
		const known = bindings.length;
		this.visit(node.declaration, node, scope);
		for (const binding of bindings.slice(known)) {
			if (binding.scope === scope) binding.exported = binding.name;
		}
	}

	#typescript(node: TsNode, scope: Scope, is_type: boolean): void {
		if (node.type === 'TSTypeParameter' && node.name) {
			const name = typeof node.name === 'string' ? node.name : node.name.name;
			this.bind(name, scope, { kind: 'local', declaration: node }, [scope.types]);
		} else if (node.id?.name && /^TS(Interface|TypeAlias)Declaration$/.test(node.type)) {
			this.bind(node.id.name, scope, { kind: 'type', declaration: node }, [scope.types]);
		} else if (node.id?.name && /^TS(Enum|Module)Declaration$/.test(node.type)) {
			const spaces = [scope.values, scope.types];
			this.bind(node.id.name, scope, { kind: 'const', declaration: node }, spaces);
		}

		if (/^TS(As|Satisfies|NonNull|Instantiation)Expression$|^TSTypeAssertion$/.test(node.type)) {
			for (const [key, child] of children(node))
				this.visit(child, node, scope, key !== 'expression');
		} else if (node.type === 'TSQualifiedName') {
			this.visit(node.left, node, scope, is_type);
		} else {
			const shares_scope = node.type.startsWith('TSTypeParameter') || node.type === 'TSInferType';
			this.#children(node, shares_scope ? scope : new Scope(scope), true);
		}
	}
}
