import type * as ES from 'estree';
import type { AST } from 'svelte/compiler';
import { infer_namespace } from 'upstream/phases/3-transform/utils.js';
import { create_fragment, ExpressionMetadata } from 'upstream/phases/nodes.js';
import * as b from 'upstream/utils/builders.js';
import type { Child, Namespace, Node } from '../../../../upstream/types.ts';
import type { Splice } from '../../../model.ts';
import { copy } from '../../../utils/copy.ts';
import { expression_tag } from '../../../utils/markup.ts';
import { is_children, outlet_of, type Profile } from './profile.ts';

/** Gives a copied node the metadata that it had when it was parsed, and what CSS added to that. */
function reset(node: Node, original: Node): void {
	if (node.type === 'Fragment') {
		node.metadata = { transparent: node.metadata.transparent, dynamic: false };
	} else if (node.type === 'RegularElement') {
		node.metadata = { ...node.metadata, path: [] };
	} else if (node.type === 'Attribute') {
		node.metadata = { delegated: false, needs_clsx: false };
	} else if (node.type === 'Component') {
		const { target, origin = original as AST.Component } = node.metadata;
		node.metadata = {
			expression: new ExpressionMetadata(),
			target,
			origin
		} as typeof node.metadata;
	} else if ('metadata' in node) {
		const { from_let } = node.metadata as AST.ConstTag['metadata'];
		Object.assign(node, { metadata: { expression: new ExpressionMetadata(), from_let } });
	}
}

/** A copy of a template's body for one tag, with new names for its variables and its slots filled. */
export function clone_body(
	nodes: Child[],
	profile: Profile,
	renames: Map<string, string>,
	content: Map<string, Splice>,
	namespace: Namespace
): Child[] {
	const props = new Set([...profile.props.keys()].map((name) => renames.get(name)));
	const is_prop = ({ name }: ES.Identifier): boolean => props.has(name);

	function fill(slot: string, node: Node): AST.SlotElement {
		const fragment = node.type === 'SlotElement' ? node.fragment : create_fragment(true);
		let splice = content.get(slot);

		// A node that is in `fragment` is analysed with the body. Moved content was analysed already.
		if (!splice) {
			splice = {
				nodes: fragment.nodes,
				namespace: infer_namespace(namespace, node, fragment.nodes),
				props: []
			};
		} else if (profile.outlets.get(slot)! > 1) {
			fragment.nodes = splice.nodes.map((child) => copy(child, new Map(), reset));
			splice = { ...splice, nodes: fragment.nodes };
		} else {
			fragment.nodes = [];
		}

		return {
			...node,
			type: 'SlotElement',
			attributes: [],
			fragment,
			metadata: { splice },
			expression: null
		} as unknown as AST.SlotElement;
	}

	function finish(node: Node, original: Node): Node | void {
		const slot = outlet_of(original, profile);
		if (slot !== null) return fill(slot, node);

		reset(node, original);

		if (node.type === 'EachBlock' && node.index) {
			node.index = renames.get(node.index);
		} else if (node.type === 'StyleDirective' && node.value === true) {
			node.value = expression_tag(b.id(renames.get(node.name) ?? node.name));
		} else if (node.type === 'IfBlock' && is_children((original as AST.IfBlock).test, profile)) {
			node.test = b.literal(content.has('default'));
		} else {
			detach_callee(node, is_prop);
		}
	}

	return nodes.map((node) => copy(node, renames, finish));
}

/** A prop may be read as `object.method`, and must not be called with that object as `this`. */
export function detach_callee(node: Node, is_prop: (callee: ES.Identifier) => boolean): void {
	const detach = <T extends ES.Expression | ES.Super>(callee: T): T | ES.Expression =>
		callee.type === 'Identifier' && is_prop(callee) ? b.sequence([b.literal(0), callee]) : callee;

	if (node.type === 'CallExpression') node.callee = detach(node.callee);
	if (node.type === 'TaggedTemplateExpression') node.tag = detach(node.tag);
}
