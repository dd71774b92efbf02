// Markup may use a prop above the `$props()` that declares it, but upstream has to meet the
// declaration first. So the declarations up to that one move to the top of the body.
import type * as ES from 'estree';
import is_reference from 'is-reference';
import type { AST } from 'svelte/compiler';
import { is_rune } from 'upstream/../utils.js';
import { extract_identifiers } from 'upstream/utils/ast.js';
import { walk } from 'zimmerframe';
import type { Child } from '../../../upstream/types.ts';
import { is_blank } from '../../utils/markup.ts';
import { is_effect_tag } from './effect-tags.ts';

type Declaration = AST.DeclarationTag | AST.ConstTag;

function is_declaration(node: Child): node is Declaration {
	return node.type === 'DeclarationTag' || node.type === 'ConstTag';
}

/** `{let { a } = $props()}` or `{const id = $props.id()}`. */
function declares_props(node: Child): boolean {
	if (node.type !== 'DeclarationTag') return false;

	return node.declaration.declarations.some(({ init }) => {
		if (init?.type !== 'CallExpression') return false;
		const rune = init.callee.type === 'MemberExpression' ? init.callee.object : init.callee;
		return rune.type === 'Identifier' && rune.name === '$props';
	});
}

function declared_names({ declaration }: Declaration): string[] {
	return declaration.declarations.flatMap(({ id }) => extract_identifiers(id)).map((id) => id.name);
}

/** The variables that a declaration mentions, besides runes and those that it declares. */
function used_names(node: Declaration): Set<string> {
	const names = new Set<string>();

	walk((is_effect_tag(node) ? node.expression : node.declaration) as ES.Node, null, {
		Identifier(id, { path }) {
			if (is_reference(id, path.at(-1)!) && !is_rune(id.name)) {
				// `$count` needs `count`.
				names.add(id.name).add(id.name.replace(/^\$/, ''));
			}
		}
	});

	for (const name of declared_names(node)) {
		names.delete(name);
		names.delete(`$${name}`);
	}
	return names;
}

/**
 * Declarations run in the order written. Props still go first where that shows only by helping:
 * if their defaults use no variable, or an earlier declaration needs a prop and gives no default.
 */
function can_lead(props: Declaration, earlier: Declaration[]): boolean {
	const used = used_names(props);
	if (used.size === 0) return true;
	if (earlier.flatMap(declared_names).some((name) => used.has(name))) return false;

	const names = declared_names(props);
	return earlier.map(used_names).some((needed) => names.some((name) => needed.has(name)));
}

/** The `svelte-ignore` comments that apply to a node, and so have to move with it. */
function ignores_before(node: Child, nodes: Child[]): Child[] {
	const before = nodes.slice(0, nodes.indexOf(node));
	const start = before.findLastIndex(({ type }) => type !== 'Comment' && type !== 'Text') + 1;

	return before
		.slice(start)
		.filter((other) => other.type === 'Comment' && other.data.includes('svelte-ignore'));
}

/** The nodes of a template's body, with its props declared before any markup. */
export function props_first(nodes: Child[]): Child[] {
	const head = nodes.slice(0, nodes.findLastIndex(declares_props) + 1);
	if (head.every((node) => is_blank(node) || declares_props(node))) return nodes;

	const leading: Declaration[] = [];
	const others: Declaration[] = [];

	for (const node of head.filter(is_declaration)) {
		(declares_props(node) && can_lead(node, others) ? leading : others).push(node);
	}

	const moved = new Set(
		[...leading, ...others].flatMap((node) => [...ignores_before(node, nodes), node])
	);
	return [...moved, ...nodes.filter((node) => !moved.has(node))];
}
