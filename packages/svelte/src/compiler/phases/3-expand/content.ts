import type { AST } from 'svelte/compiler';
import { infer_namespace } from 'upstream/phases/3-transform/utils.js';
import { get_rune } from 'upstream/phases/scope.js';
import type { Child, Node } from '../../../upstream/types.ts';
import type { Expansion, Profile, Unit } from '../../model.ts';
import { group_by_slot, is_blank } from '../../utils/markup.ts';
import { user_at } from '../../utils/scope.ts';
import type { Place } from './html.ts';
import { is_obstacle } from './obstacles.ts';
import { DEEPEST, measure } from './measure.ts';

/** The bytes that the further copies of one slot's content may take. Past that, it stays a function. */
const REPEATED = 600;

/** The slots whose content can be compiled where the template renders it, and need not be a function. */
export function read_slots(tag: AST.Component, profile: Profile, place: Place): Expansion['slots'] {
	const slots: Expansion['slots'] = new Map();
	if (tag.attributes.some(may_fill_slot) || has_let(tag)) return slots;
	if (tag.fragment.nodes.some(({ type }) => type === 'SnippetBlock')) return slots;

	const { unit } = profile.template;
	const groups = group_by_slot(tag.fragment.nodes);

	for (const [name, outlets] of profile.slots) {
		const children = groups.get(name) ?? [];
		const wrapper = children.find((child) => child.type === 'SvelteFragment');

		if (children.every((child) => is_dropped(child, unit))) {
			if (!throws_if_absent(profile, name)) slots.set(name, null);
			continue;
		}
		if (children.some(has_let) || (wrapper && children.length > 1)) continue;

		const nodes = wrapper?.fragment.nodes ?? children;
		const outer = infer_namespace(place.namespace, tag, children);
		const namespace = wrapper ? infer_namespace(outer, wrapper, nodes) : outer;

		// Upstream takes a slot that compiles to no code as absent.
		if (!nodes.some((node) => renders(node, unit))) continue;

		const total = measure(nodes, tag.fragment, user_at(tag.metadata.path, unit), unit);
		if (is_obstacle(total)) continue;

		const { size, memos, depth, renders_active } = total;
		const repeated = Math.max(size.client, size.server) * (outlets - 1);
		if (depth + profile.depth >= DEEPEST || repeated > REPEATED) continue;

		slots.set(name, { nodes, wrapper, namespace, size, memos, renders_active });
	}
	return slots;
}

/** `{...rest}`, `children={snippet}` or `$$slots={…}` */
function may_fill_slot(attribute: AST.Component['attributes'][number]): boolean {
	if (attribute.type === 'SpreadAttribute') return true;
	return 'name' in attribute && (attribute.name === 'children' || attribute.name === '$$slots');
}

function has_let(node: Node): boolean {
	return (
		'attributes' in node && (node.attributes as Node[]).some(({ type }) => type === 'LetDirective')
	);
}

function is_dropped(node: Child, { options }: Unit): boolean {
	if (!is_blank(node)) return false;
	return node.type === 'Comment' ? !options.preserveComments : !options.preserveWhitespace;
}

function renders(node: Child, unit: Unit): boolean {
	if (node.type === 'ExpressionTag') return !get_rune(node.expression, unit.instance.scope);
	return !is_blank(node) && !['ConstTag', 'DebugTag', 'DeclarationTag'].includes(node.type);
}

/** `{@render children()}`, unlike `{@render children?.()}` and `<slot>`. */
function throws_if_absent({ outlets }: Profile, slot: string): boolean {
	return [...outlets].some(
		([node, name]) =>
			name === slot && node.type === 'RenderTag' && node.expression.type === 'CallExpression'
	);
}
