import type * as ES from 'estree';
import type { Analysis, AST } from 'svelte/compiler';
import { regex_directive_name_separator } from 'upstream/phases/patterns.js';
import type { Scope } from '../../upstream/types.ts';
import { is_rune_call } from '../phases/2-analyze/runes.ts';
import { words } from '../utils/words.ts';
import type { SourceScopes } from './scopes.ts';
import { is_type_wrapper } from './typescript.ts';

type Node = AST.SvelteNode;

/** A use of a name, before it is resolved. */
export type Mention = Omit<Analysis.Reference, 'scope' | 'binding'>;

/** An identifier under these keys names a member, a label or the like, unless it is computed. */
const LABELS = words('exported id imported key label meta parameterName property qualifier');

/** The keys under which a TypeScript node holds a value, as in `typeof a` and `enum { A = b }`. */
const VALUES = words('exprName initializer key');

function is_under(keys: Set<string>, node: Node, parent: Node): boolean {
	return Object.entries(parent).some(([key, child]) => child === node && keys.has(key));
}

function is_label(node: ES.Identifier, parent: Node, grandparent: Node | undefined): boolean {
	if (parent.type === 'ExportSpecifier') {
		return parent.local !== node || !!(grandparent as ES.ExportNamedDeclaration).source;
	}
	if ((parent.type as string) === 'TSQualifiedName')
		return 'right' in parent && parent.right === node;
	if (parent.type === 'EachBlock' || ('computed' in parent && parent.computed)) return false;
	return is_under(LABELS, node, parent);
}

function is_type(node: Node, path: Node[]): boolean {
	const parent = path.at(-1)!;
	if ((parent.type as string) === 'TSQualifiedName') return is_type(parent, path.slice(0, -1));
	return (
		parent.type.startsWith('TS') && !is_type_wrapper(parent) && !is_under(VALUES, node, parent)
	);
}

/** `a = 1` and `[a] = b` assign to `a`. `a.b = 1` mutates it. */
function write_to(node: Node, path: Node[]): Mention['write'] {
	let write: Mention['write'] = 'assign';

	for (let i = path.length - 1; i >= 0; node = path[i--]) {
		const parent = path[i];

		switch (parent.type) {
			case 'AssignmentExpression':
			case 'ForInStatement':
			case 'ForOfStatement':
				return parent.left === node ? write : null;
			case 'UpdateExpression':
			case 'BindDirective':
				return write;
			case 'UnaryExpression':
				return parent.operator === 'delete' ? write : null;
			case 'MemberExpression':
				if (parent.object !== node) return null;
				write = 'mutate';
				break;
			case 'Property':
				if (parent.value !== node) return null;
				break;
			case 'AssignmentPattern':
				if (parent.left !== node) return null;
				break;
			case 'ArrayPattern':
			case 'ObjectPattern':
			case 'RestElement':
				break;
			default:
				if (!is_type_wrapper(parent)) return null;
		}
	}
	return null;
}

/** The name that a node uses, if it is an identifier, a component tag or a directive. */
export function mention_of(
	node: Node,
	path: Node[],
	scope: Scope,
	source: string
): Mention | undefined {
	function mention(name: string, start: number, parent: Node): Mention | undefined {
		// The loose parser makes up a nameless identifier for an expression that is half typed.
		if (name === '') return;
		return { name, start, end: start + name.length, parent, kind: 'value', write: null };
	}

	switch (node.type) {
		case 'Identifier': {
			const parent = path.at(-1)!;
			const found = !is_label(node, parent, path.at(-2)) && mention(node.name, node.start!, parent);
			if (!found) return;

			if (is_type(node, path)) found.kind = 'type';
			else if (is_rune_call({ node, path }, scope)) found.kind = 'rune';
			else found.write = write_to(node, path);
			return found;
		}

		case 'Component':
			return mention(node.name.split('.')[0], node.start + '<'.length, node);

		case 'StyleDirective':
			return node.value === true
				? mention(node.name, node.start + 'style:'.length, node)
				: undefined;

		case 'AnimateDirective':
		case 'TransitionDirective':
		case 'UseDirective': {
			const [name] = node.name.split(regex_directive_name_separator);
			return mention(name, source.indexOf(':', node.start) + 1, node);
		}
	}
}

/** Finds the binding that a name means, and tells that binding of the reference. */
export function resolve_reference(
	mention: Mention,
	scope: Scope,
	scopes: SourceScopes
): Analysis.Reference {
	const { name, kind, parent } = mention;
	const binding = scopes.find(scope, name, kind === 'type');
	const reference: Analysis.Reference = { ...mention, scope: scopes.expose(scope), binding };

	if (!binding && kind === 'value' && name.length > 1 && name[0] === '$' && name[1] !== '$') {
		// A write to `$count` goes to the store's `set`, and leaves the variable alone.
		reference.kind = 'store';
		reference.name = name.slice(1);
		reference.binding = scopes.find(scope, reference.name);
		reference.write = null;
	} else if (!binding && (parent.type === 'ExportSpecifier' || parent.type.startsWith('TS'))) {
		// `export { A }` may name a type, and `typeof A` an `import type`.
		const type = scopes.find(scope, name, true);
		if (parent.type === 'ExportSpecifier' || type?.kind === 'import') reference.binding = type;
	}

	reference.binding?.references.push(reference);

	if (reference.binding && parent.type === 'ExportSpecifier') {
		const { exported } = parent;
		reference.binding.exported ??= 'name' in exported ? exported.name : String(exported.value);
	}
	return reference;
}
