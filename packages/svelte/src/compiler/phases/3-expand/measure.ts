// One pass over a template's body or a tag's content, for all that decides whether it can be copied.
import { get_rune } from 'upstream/phases/scope.js';
import { determine_slot } from 'upstream/utils/slot.js';
import type { Node } from '../../../upstream/types.ts';
import type { Expansion, Obstacle, Profile, Size, Template, Unit } from '../../model.ts';
import { every_child } from '../../utils/copy.ts';
import { is_blank, template_of } from '../../utils/markup.ts';
import { body_scope } from '../../utils/scope.ts';
import {
	CONTEXT_MARKUP,
	CONTEXT_RUNES,
	holds_code,
	PLAIN_MARKUP,
	PLAIN_RUNES
} from '../2-analyze/syntax.ts';
import { add, code_size, indent_of, markup_size, size, spread_write } from './bytes.ts';

/** How deep expansions nest, through bodies and through content. */
export const DEEPEST = 16;

export interface Measure {
	/** The most that it compiles to, with the expansions in it. */
	size: Size;
	/** How many of its expressions are memoised. */
	memos: number;
	/** What the attributes beside its spreads take, if those are resolved. */
	spread_writes: Size;
	/** How deep the expansions in it nest. */
	depth: number;
	/** The most tabs by which a `<slot>` or `{@render}` in it is indented. */
	outlet_tabs: number;
	/** The templates that are expanded in it. */
	inner: Set<Profile>;
	/** Whether a template that it renders may run code with an effect. */
	renders_active: boolean;
	/** How often each `<slot>` and `{@render}` in it is compiled. */
	copies: Map<Node, number>;
}

/** Whether it can matter when an expansion renders. Ids are numbered in that order. */
export function is_active({ context_use, profile, renders_active }: Expansion): boolean {
	return !!context_use || renders_active || profile.template.analysis.props_id !== null;
}

/**
 * An obstacle if the markup holds a definition, or syntax that we do not know to work in an expansion.
 * `owner` is the template in whose body it is written.
 */
export function measure(
	nodes: Node[],
	parent: Node,
	owner: Template | null,
	unit: Unit
): Measure | Obstacle {
	const { options, analysis } = unit;

	const total: Measure = {
		size: size(),
		memos: 0,
		spread_writes: size(),
		depth: 0,
		outlet_tabs: 0,
		inner: new Set(),
		renders_active: false,
		copies: new Map()
	};
	let obstacle: Obstacle | undefined;

	function refuse(reason: Obstacle['reason'], cause: Node): false {
		obstacle = { reason, cause };
		return false;
	}

	interface Position {
		parent: Node;
		copies: number;
		depth: number;
		tabs: number;
		keeps_whitespace: boolean;
	}

	function visit_markup(node: Node, at: Position): boolean {
		const { copies, depth, tabs } = at;
		if (template_of(node)) return refuse('nested_definition', template_of(node)!.definition);
		if (!PLAIN_MARKUP.has(node.type) && !CONTEXT_MARKUP.has(node.type)) {
			return refuse('unknown_syntax', node);
		}

		if (node.type === 'SlotElement' || node.type === 'RenderTag') {
			total.copies.set(node, copies);
			total.outlet_tabs = Math.max(total.outlet_tabs, tabs);
		}

		const expansion = node.type === 'Component' ? node.metadata.expansion : undefined;

		if (node.type === 'Component' && expansion) {
			const { profile, slots } = expansion;
			const inside = depth + profile.depth + 1;

			add(total.size, expansion.size, copies, tabs);
			total.depth = Math.max(total.depth, inside);
			total.inner.add(profile);
			total.renders_active ||= is_active(expansion);

			return (
				node.attributes.every((attribute) => visit_markup(attribute, { ...at, parent: node })) &&
				node.fragment.nodes.every((child) => {
					const slot = determine_slot(child) ?? 'default';
					return visit_markup(child, {
						...at,
						parent: node.fragment,
						copies: copies * (slots.has(slot) ? profile.slots.get(slot)! : 1),
						depth: inside,
						tabs: tabs + profile.outlet_tabs + 1
					});
				})
			);
		}

		if (node.type === 'Component') total.renders_active = true;
		if (node.type === 'ExpressionTag' && node.metadata.expression.has_call) total.memos += copies;

		if (
			node.type === 'RegularElement' &&
			node.attributes.some(({ type }) => type === 'SpreadAttribute')
		) {
			for (const attribute of node.attributes) {
				if (attribute.type === 'Attribute')
					add(total.spread_writes, spread_write(attribute), copies, tabs);
			}
		}

		const is_dropped =
			node.type === 'Comment' ? !options.preserveComments : is_blank(node) && !at.keeps_whitespace;
		add(total.size, is_dropped ? size(1) : markup_size(node, at.parent), copies, tabs);

		const inner: Position = {
			...at,
			parent: node,
			tabs: tabs + indent_of(node),
			keeps_whitespace:
				at.keeps_whitespace ||
				node.type === 'Attribute' ||
				(node.type === 'RegularElement' && ['pre', 'script', 'textarea'].includes(node.name))
		};

		return every_child(node, (child, key) => {
			if (!holds_code(node, key)) return visit_markup(child, inner);

			// A binding is read and written, and in legacy mode a write names the list of its each block.
			const uses = node.type === 'BindDirective' || node.type === 'EachBlock' ? 3 : 1;
			add(total.size, code_size(without_props(child), analysis.runes), copies * uses, inner.tabs);
			return is_known_code(child);
		});
	}

	/** A prop that is only read needs no declaration in an expansion, and nor do rest props that are spread. */
	function without_props(node: Node): Node {
		const declaration = owner?.props_declaration;
		if (node.type !== 'VariableDeclaration' || node.declarations[0] !== declaration) return node;
		if (declaration.id.type !== 'ObjectPattern' || node.declarations.length > 1) return node;

		const properties = declaration.id.properties.filter((property) => {
			const id = property.type === 'Property' ? property.value : property.argument;
			return id.type !== 'Identifier' || body_scope(owner!).get(id.name)!.updated;
		});
		return { ...declaration.id, properties };
	}

	function is_known_code(node: Node): boolean {
		const rune = get_rune(node, unit.instance.scope);
		const is_known = !rune || PLAIN_RUNES.has(rune) || CONTEXT_RUNES.has(rune);
		return is_known ? every_child(node, is_known_code) : refuse('unknown_syntax', node);
	}

	const start = {
		parent,
		copies: 1,
		depth: 0,
		tabs: 0,
		keeps_whitespace: !!options.preserveWhitespace
	};
	return nodes.every((node) => visit_markup(node, start)) ? total : obstacle!;
}
