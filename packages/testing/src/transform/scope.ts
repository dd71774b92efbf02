import type { Span } from '#shared/lines';
import { each_child, is_function, type Node, type NodeOf } from './ast.ts';

export interface Binding {
	scope: Scope;
	constant: boolean;
}

export class Scope {
	bindings = new Map<string, Binding>();
	parent: Scope | undefined;
	/** The scope of the function or file around this one. */
	owner: Scope;
	/** Whether `await` may stand here. */
	async: boolean;

	constructor(parent?: Scope, fn?: { async?: boolean }) {
		this.parent = parent;
		this.owner = fn || !parent ? this : parent.owner;
		this.async = fn ? Boolean(fn.async) : (parent?.async ?? true);
	}

	declare(name: string, constant: boolean): void {
		this.bindings.set(name, { scope: this, constant });
	}

	find(name: string): Binding | undefined {
		return this.bindings.get(name) ?? this.parent?.find(name);
	}
}

/** One place where a variable's name is written. */
export interface Mention extends Span {
	name: string;
	scope: Scope;
	role: 'declare' | 'read' | 'assign' | 'bind' | 'type';
	/**
	 * `property` is `{ name }` in an object, `attribute` is `{name}` on a tag, `directive` is
	 * `bind:name` and its like, and `name` is `<Name>` or `use:name`.
	 */
	form: 'expression' | 'property' | 'attribute' | 'directive' | 'name';
	/** Whether it stands as `name()` or `name.member()`, as a rune does. */
	called: boolean;
}

export interface Analysis {
	/** The top level. For a component, that of its markup, inside those of its scripts. */
	scope: Scope;
	mentions: Mention[];
	tagged: { node: NodeOf<'TaggedTemplateExpression'>; scope: Scope }[];
	/** The `$:` statements of a component. */
	reactive: Span[];
	/** The first `await` outside any function. */
	top_level_await?: Span;
}

/** Keys that hold a name which is no variable, unless the node is `computed`. */
const NAME_KEYS = new Set(['key', 'property', 'label', 'meta', 'imported', 'exported']);

/** The TypeScript nodes that wrap a value. All others hold types. */
const VALUE_WRAPPERS = new Set([
	'TSAsExpression',
	'TSSatisfiesExpression',
	'TSNonNullExpression',
	'TSTypeAssertion',
	'TSInstantiationExpression'
]);

/** Finds the scopes and variables of a JavaScript or TypeScript module, or of a Svelte component. */
export function analyze(root: Node, outer?: Scope): Analysis {
	const analysis: Analysis = { scope: new Scope(outer), mentions: [], tagged: [], reactive: [] };
	const file = analysis.scope.owner;
	const shorthands = new Map<number, Mention['form']>();
	const callees = new Set<Node>();

	function mention(
		{ name, start }: { name: string; start: number },
		scope: Scope,
		role: Mention['role'],
		form = shorthands.get(start) ?? 'expression',
		called = false
	): void {
		analysis.mentions.push({ name, start, end: start + name.length, scope, role, form, called });
	}

	/** Visits a pattern: the target of an assignment, or else a declaration in `target`. */
	function pattern(node: Node, scope: Scope, target?: Scope, constant = false): void {
		const part = (child: Node) => pattern(child, scope, target, constant);

		switch (node.type) {
			case 'Identifier':
				target?.declare(node.name, constant);
				mention(node, scope, target ? 'declare' : 'assign');
				return children(node, scope);
			case 'Property':
				if (node.shorthand) shorthands.set(node.start, 'property');
				if (node.computed) visit(node.key, scope);
				return part(node.value);
			case 'AssignmentPattern':
			case 'AssignmentExpression':
				part(node.left);
				return visit(node.right, scope);
			// `let:` holds its pattern as an expression.
			case 'ObjectExpression':
			case 'ArrayExpression':
			case 'SpreadElement':
			case 'ObjectPattern':
			case 'ArrayPattern':
			case 'RestElement':
				return each_child(node, part);
		}

		const wraps = VALUE_WRAPPERS.has(node.type) || (node.type as string) === 'TSParameterProperty';
		if (wraps) each_child(node, part);
		else visit(node, scope);
	}

	function types(node: Node, scope: Scope): void {
		each_child(node, (child, key) => {
			if (child.type !== 'Identifier') types(child, scope);
			else if (/^(typeName|exprName|left|expression)$/.test(key)) mention(child, scope, 'type');
			else types(child, scope);
		});
	}

	function typescript(node: Node, scope: Scope): void {
		if (VALUE_WRAPPERS.has(node.type)) return children(node, scope);

		if (/^TS(Enum|Module|ImportEquals)Declaration$/.test(node.type)) {
			const { id } = node as NodeOf<'ClassDeclaration'>;
			scope.declare(id.name, true);
			const inner = new Scope(scope, {});
			each_child(node, (child, key) => key === 'body' && children(child, inner));
		} else {
			types(node, scope);
		}
	}

	function children(node: Node, scope: Scope): void {
		const computed = 'computed' in node && node.computed;
		each_child(node, (child, key) => {
			if (computed || !NAME_KEYS.has(key)) visit(child, scope);
		});
	}

	/** Visits the children under `keys` in a new scope, with those under `declared` declared in it. */
	function block(node: Node, scope: Scope, declared: string, keys: string[]): Scope {
		const inner = new Scope(scope, is_function(node) ? node : undefined);
		each_child(node, (child, key) => {
			if (key === declared) pattern(child, inner, inner);
			else if (keys.includes(key)) visit(child, inner);
		});
		return inner;
	}

	function element(node: Extract<Node, { attributes: unknown; fragment: unknown }>, scope: Scope) {
		const inner = new Scope(scope);
		const attributes: Node[] = node.attributes;
		// `let:` reaches the tag's own attributes only where the tag fills a slot.
		const slotted = attributes.some((node) => node.type === 'Attribute' && node.name === 'slot');

		each_child(node, (child, key) => {
			if (child.type === 'LetDirective') {
				if (child.expression) pattern(child.expression, inner, inner);
				else inner.declare(child.name, true);
			} else {
				visit(child, slotted || key === 'fragment' || key === 'instance' ? inner : scope);
			}
		});
	}

	function named(name: string, start: number, scope: Scope): void {
		mention({ name: name.split('.')[0], start }, scope, 'read', 'name');
	}

	function visit(node: Node, scope: Scope): void {
		if ('declare' in node && node.declare) return;
		if (node.type.startsWith('TS')) return typescript(node, scope);

		if (is_function(node)) {
			const inner = block(node, scope, 'params', ['body', 'returnType']);
			const id = node.type !== 'ArrowFunctionExpression' && node.id;
			if (id) pattern(id, inner, node.type === 'FunctionDeclaration' ? scope : inner);
			return;
		}

		switch (node.type) {
			case 'Identifier':
				return mention(node, scope, 'read', undefined, callees.has(node));
			case 'Property':
				if (node.shorthand) shorthands.set(node.start, 'property');
				break;
			case 'CallExpression':
				callees.add(node.callee.type === 'MemberExpression' ? node.callee.object : node.callee);
				break;
			case 'TaggedTemplateExpression':
				analysis.tagged.push({ node, scope });
				break;
			case 'AwaitExpression':
				if (scope.owner === file) analysis.top_level_await ??= node;
				break;
			case 'AssignmentExpression':
				return pattern(node, scope);
			case 'UpdateExpression':
				return pattern(node.argument, scope);
			case 'ImportDeclaration':
				return node.specifiers.forEach(({ local }) => pattern(local, scope, scope, true));
			case 'ExportNamedDeclaration':
				if (node.source) return;
				break;
			case 'VariableDeclaration':
				for (const { id, init } of node.declarations) {
					const constant = node.kind !== 'let' && node.kind !== 'var';
					pattern(id, scope, node.kind === 'var' ? scope.owner : scope, constant);
					if (init) visit(init, scope);
				}
				return;
			case 'ClassDeclaration':
			case 'ClassExpression': {
				const inner = block(node, scope, '', ['superClass', 'body', 'decorators']);
				if (node.id) pattern(node.id, inner, node.type === 'ClassDeclaration' ? scope : inner);
				return;
			}
			case 'CatchClause':
				return void block(node, scope, 'param', ['body']);
			case 'ForInStatement':
			case 'ForOfStatement':
				if (node.left.type === 'VariableDeclaration') return children(node, new Scope(scope));
				pattern(node.left, scope);
				return void block(node, scope, '', ['right', 'body']);
			case 'BlockStatement':
			case 'StaticBlock':
			case 'ForStatement':
			case 'SwitchStatement':
			case 'Fragment':
				return children(node, new Scope(scope));

			case 'Root':
				if (node.module) visit(node.module, analysis.scope);
				analysis.scope = new Scope(analysis.scope, { async: true });
				if (node.instance) visit(node.instance, analysis.scope);
				analysis.scope = new Scope(analysis.scope, { async: true });
				return children(node.fragment, analysis.scope);
			case 'Script':
				for (const statement of node.content.body) {
					// `$: name = …` declares its variable.
					const body =
						statement.type === 'LabeledStatement' && statement.label.name === '$' && statement.body;
					if (body) analysis.reactive.push(body);
					const assignment = body && body.type === 'ExpressionStatement' && body.expression;
					if (assignment && assignment.type === 'AssignmentExpression')
						pattern(assignment, scope, scope);
					else visit(statement, scope);
				}
				return;
			case 'EachBlock': {
				const inner = block(node, scope, 'context', ['key', 'body']);
				if (node.index) inner.declare(node.index, true);
				return void block(node, scope, '', ['expression', 'fallback']);
			}
			case 'AwaitBlock':
				block(node, scope, '', ['expression', 'pending']);
				block(node, scope, 'value', ['then']);
				return void block(node, scope, 'error', ['catch']);
			case 'SnippetBlock':
				scope.declare(node.expression.name, true);
				return void block(node, scope, 'parameters', ['body']);
			case 'InlineTemplate':
				if (node.id && /^\p{Lu}/u.test(node.id.name)) scope.declare(node.id.name, true);
				break;
			case 'Component':
				named(node.name, node.start + 1, scope);
				break;
			case 'UseDirective':
			case 'TransitionDirective':
			case 'AnimateDirective':
				named(node.name, name_start(node), scope);
				break;
			case 'Attribute':
				shorthands.set(node.start + 1, 'attribute');
				break;
			case 'StyleDirective':
				if (node.value !== true) break;
				return mention({ name: node.name, start: name_start(node) }, scope, 'read', 'directive');
			case 'ClassDirective':
			case 'BindDirective':
				shorthands.set(name_start(node), 'directive');
				if (node.type === 'ClassDirective' || node.expression.type !== 'Identifier') break;
				return mention(node.expression, scope, 'bind');
		}

		if ('attributes' in node && 'fragment' in node) element(node, scope);
		else if ((node.type as string) === 'JSXIdentifier') mention(node as never, scope, 'read');
		else children(node, scope);
	}

	visit(root, analysis.scope);
	return analysis;
}

/** Where the name in `kind:name` starts. */
function name_start(node: Extract<Node, { type: `${string}Directive` }>): number {
	const kind =
		node.type !== 'TransitionDirective' || (node.intro && node.outro)
			? node.type.slice(0, -'Directive'.length)
			: node.intro
				? 'in'
				: 'out';
	return node.start + kind.length + 1;
}

/** The mentions of variables that the analysed code does not declare. */
export function free_mentions({ mentions }: Analysis): Mention[] {
	return mentions.filter(({ name, scope }) => !scope.find(name));
}
