import { words } from '../utils/words.ts';

export interface Span {
	start: number;
	end: number;
}

/** A node of either AST, of which we read little more than its place. */
export type AnyNode = Span & { type: string; name?: string; [key: string]: unknown };

/** How an identifier is meant. */
type Role = 'value' | 'type' | 'declaration';

const DECLARING_KEYS = words('id params param parameters context error');
const TYPE_KEYS = words(`returnType typeAnnotation typeArguments typeName typeParameter
	typeParameters types`);
const SKIPPED_KEYS = words('metadata loc name_loc css instance options label meta');

function role_of(node: AnyNode, key: string, role: Role): Role | null {
	if (SKIPPED_KEYS.has(key) || (key === 'right' && node.type === 'TSQualifiedName')) return null;
	if ((key === 'key' || key === 'property') && !node.computed) return null;
	if (TYPE_KEYS.has(key)) return 'type';
	if (role !== 'value') return role;

	const declares =
		DECLARING_KEYS.has(key) ||
		node.type === 'LetDirective' ||
		(node.type === 'AwaitBlock' && key === 'value') ||
		(node.type === 'SnippetBlock' && key === 'expression');
	return declares ? 'declaration' : role;
}

/**
 * Visits `node` and all below it, unless `visit` returns `false`. A role depends on the key under
 * which a node stands, and zimmerframe does not tell that.
 */
export function scan(
	node: unknown,
	visit: (node: AnyNode, role: Role) => unknown,
	role: Role = 'value'
): void {
	if (Array.isArray(node)) {
		for (const item of node) scan(item, visit, role);
		return;
	}
	const parent = node as AnyNode | null;
	if (typeof parent?.type !== 'string' || visit(parent, role) === false) return;

	for (const key in parent) {
		const child = parent[key];
		const inner = typeof child === 'object' && child !== null && role_of(parent, key, role);
		if (inner) scan(child, visit, inner);
	}
}

/** The variable that a node mentions, with the place of its name. */
export function mention(node: AnyNode): (Span & { name: string }) | null {
	if (node.type === 'Identifier') {
		return { name: node.name!, start: node.start, end: node.start + node.name!.length };
	}

	let start: number;
	if (node.type === 'Component') start = node.start + 1;
	else if (node.type === 'UseDirective') start = node.start + 'use:'.length;
	else if (node.type === 'AnimateDirective') start = node.start + 'animate:'.length;
	else if (node.type !== 'TransitionDirective') return null;
	else
		start =
			node.start + (node.intro && node.outro ? 'transition:' : node.intro ? 'in:' : 'out:').length;

	const [name] = node.name!.split('.');
	return { name, start, end: start + name.length };
}

export function declared_in(nodes: unknown): Set<string> {
	const names = new Set<string>();
	scan(nodes, (node, role) => {
		if (node.type === 'Identifier' && role === 'declaration') names.add(node.name!);
		if (node.type === 'LetDirective' && !node.expression) names.add(node.name!);
		if (node.type === 'EachBlock' && node.index) names.add(node.index as string);
	});
	return names;
}
