// The client parses each fragment's static markup as one piece of HTML. These rules keep apart the
// markup that the HTML parser would repair if it were joined.
import type { AST } from 'svelte/compiler';
import {
	determine_namespace_for_children,
	infer_namespace
} from 'upstream/phases/3-transform/utils.js';
import { is_component_node, is_custom_element_node } from 'upstream/phases/nodes.js';
import { determine_slot } from 'upstream/utils/slot.js';
import type { Child, Namespace, Node } from '../../../upstream/types.ts';
import type { Expansion, Obstacle } from '../../model.ts';
import { fragments_of, group_by_slot, is_blank } from '../../utils/markup.ts';
import { words } from '../../utils/words.ts';
import { first_obstacle } from './obstacles.ts';

export interface Place {
	namespace: Namespace;
	/** The elements around it in the same piece of HTML, from outer to inner. */
	ancestors: string[];
	/** The kinds of content at the top of that piece. The first tag decides how all of it is parsed. */
	kinds: Set<string>;
	/** A node at the top of that piece that the browser moves or drops, with or without any expansion. */
	misplaced: Node | undefined;
	/** An element around it in that piece whose children the parser puts in another namespace than Svelte does. */
	stray: Node | undefined;
	/** An element around it that has rules of its own for content or whitespace. */
	closed_by: Node | undefined;
}

const OPAQUE =
	words(`annotation-xml body datalist desc frameset head html iframe image listing nobr noembed
	noframes noscript optgroup option plaintext pre rb rp rt rtc script select selectedcontent style
	template text textarea title xmp`);

/** Elements that act on the markup around them when they are parsed or cloned. */
const DISRUPTIVE = words(
	'body frameset head html image listing nobr plaintext rb rp rt rtc script xmp'
);

/** In these the HTML parser leaves MathML. */
const MATH_TEXT = words('mi mn mo ms mtext');

const TABLE_CHILDREN = new Map([
	['table', words('caption colgroup tbody tfoot thead')],
	['colgroup', words('col')],
	['thead', words('tr')],
	['tbody', words('tr')],
	['tfoot', words('tr')],
	['tr', words('td th')]
]);

const TABLE_PARENTS = new Map(
	[...TABLE_CHILDREN].flatMap(([parent, children]) => [...children].map((name) => [name, parent]))
);

const HEADINGS = words('h1 h2 h3 h4 h5 h6');

const CLOSES_PARAGRAPH =
	words(`address article aside blockquote center dd details dialog dir div dl dt
	fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr li main menu nav ol p pre
	search section summary table ul`);

const NEVER_NESTED = words('a button form');

/** For the items that close an open item, the lists that stop them. */
const LISTS = new Map([
	['li', { items: words('li'), lists: words('menu ol ul') }],
	['dd', { items: words('dd dt'), lists: words('dl') }],
	['dt', { items: words('dd dt'), lists: words('dl') }]
]);

export function is_opaque(node: Node): boolean {
	if (node.type === 'SvelteHead') return true;
	if (node.type !== 'RegularElement') return false;

	return (
		OPAQUE.has(node.name.toLowerCase()) ||
		// A custom element's constructor sees the children that it is cloned with.
		is_custom_element_node(node) ||
		node.attributes.some((attribute) => 'name' in attribute && attribute.name === 'contenteditable')
	);
}

/** The element that a table part belongs in, or else `flow`. */
function kind_of(name: string): string {
	return TABLE_PARENTS.get(name) ?? 'flow';
}

/** What the HTML parser sees of a node, where that is more than a comment or whitespace. */
function name_of(node: Child): string | null {
	if (node.type === 'RegularElement') return node.name.toLowerCase();

	if (is_component_node(node)) {
		const is_wrapped = node.attributes.some(
			(x) => x.type === 'Attribute' && x.name.startsWith('--')
		);
		return is_wrapped ? 'svelte-css-wrapper' : null;
	}
	return node.type === 'ExpressionTag' || (node.type === 'Text' && !is_blank(node))
		? '#text'
		: null;
}

export function root_place(namespace: Namespace, nodes: Child[], above: Node[]): Place {
	const kinds = new Set<string>();
	let misplaced: Node | undefined;

	for (const node of nodes) {
		const name = name_of(node);
		if (name !== null && kinds.add(kind_of(name)).size > 1) misplaced ??= node;
	}
	return {
		namespace,
		ancestors: [],
		kinds,
		misplaced,
		stray: undefined,
		closed_by: above.find(is_opaque)
	};
}

/** The namespace that the parser gives an element's children. Svelte takes any `<g>` for SVG, and the parser does not. */
function parsed_namespace({ name }: AST.RegularElement, outer: Namespace): Namespace {
	if (outer === 'svg' && name === 'foreignObject') return 'html';
	if (outer !== 'html') return outer;
	return name === 'svg' ? 'svg' : name === 'math' ? 'mathml' : 'html';
}

/** The lists of children that a node holds, each with its place. */
export function child_lists(node: Child, place: Place): [Child[], Place][] {
	if (node.type === 'Text' || node.type === 'ExpressionTag') return [];

	if (node.type === 'RegularElement') {
		const namespace = determine_namespace_for_children(node, place.namespace);
		const inner = {
			namespace,
			stray: namespace === parsed_namespace(node, place.namespace) ? place.stray : node,
			ancestors: [...place.ancestors, node.name.toLowerCase()],
			kinds: place.kinds,
			misplaced: place.misplaced,
			closed_by: is_opaque(node) || MATH_TEXT.has(node.name) ? node : place.closed_by
		};
		return [[node.fragment.nodes, inner]];
	}

	const lists = is_component_node(node)
		? [...group_by_slot(node.fragment.nodes).values()]
		: fragments_of(node).map(({ nodes }) => nodes);

	return lists.map((nodes) => {
		const inner = root_place(infer_namespace(place.namespace, node, nodes), nodes, [node]);
		inner.closed_by ??= place.closed_by;
		return [nodes, inner];
	});
}

function is_valid(name: string, { ancestors, kinds }: Place): boolean {
	const parent = ancestors.at(-1);
	if (parent === undefined) return kinds.add(kind_of(name)).size === 1;

	if (TABLE_CHILDREN.has(parent)) return TABLE_CHILDREN.get(parent)!.has(name);
	if (kind_of(name) !== 'flow') return false;
	if (CLOSES_PARAGRAPH.has(name) && ancestors.includes('p')) return false;
	if (NEVER_NESTED.has(name) && ancestors.includes(name)) return false;
	if (HEADINGS.has(name) && HEADINGS.has(parent)) return false;

	if (!LISTS.has(name)) return true;

	const { items, lists } = LISTS.get(name)!;
	const nearest = ancestors.findLast((ancestor) => items.has(ancestor) || lists.has(ancestor));
	return nearest === undefined || !items.has(nearest);
}

function opens_namespace(node: Child): node is AST.RegularElement {
	return node.type === 'RegularElement' && (node.name === 'svg' || node.name === 'math');
}

/** The expansion whose body is being checked, and the one in whose body its tag stands. */
interface Caller {
	expansion: Expansion;
	outer: Caller | null;
}

/** An obstacle unless an expansion, with its content and those in it, is parsed as it is in a call. */
export function check_html(
	expansion: Expansion,
	place: Place,
	outer: Caller | null = null
): Obstacle | null {
	const { template, namespace } = expansion.profile;
	return check_join(template.node.body.nodes, namespace, place, { expansion, outer });
}

/** Checks that markup which would be a piece of HTML by itself can be part of the one at `place`. */
function check_join(
	nodes: Child[],
	namespace: Namespace,
	place: Place,
	caller: Caller | null
): Obstacle | null {
	if (place.closed_by) return { reason: 'special_parent', cause: place.closed_by };
	if (place.misplaced) return { reason: 'html_repair', cause: place.misplaced };
	if (place.stray) return { reason: 'namespace', cause: place.stray };

	if (namespace !== place.namespace) {
		const is_neutral = (node: Child): boolean =>
			is_blank(node) ||
			node.type === 'ConstTag' ||
			node.type === 'DeclarationTag' ||
			(place.namespace === 'html' && opens_namespace(node));
		const cause = nodes.find((node) => !is_neutral(node));
		if (cause) return { reason: 'namespace', cause };
	}
	return first_obstacle(nodes, (node) => check_node(node, place, caller, true));
}

/** `is_moved` is false inside a block, whose HTML is a piece of its own either way. */
function check_node(
	node: Child,
	place: Place,
	caller: Caller | null,
	is_moved: boolean
): Obstacle | null {
	const slot = caller?.expansion.profile.outlets.get(node);
	const content = slot === undefined ? undefined : caller!.expansion.slots.get(slot);

	if (content) return check_join(content.nodes, content.namespace, place, caller!.outer);

	if (content === null) {
		const nodes = node.type === 'SlotElement' ? node.fragment.nodes : [];
		return check_join(nodes, infer_namespace(place.namespace, node, nodes), place, caller);
	}

	const name = is_moved ? name_of(node) : null;
	if (name !== null && is_custom_element_node(node))
		return { reason: 'custom_element', cause: node };
	if (name !== null && (DISRUPTIVE.has(name) || !is_valid(name, place))) {
		return { reason: 'html_repair', cause: node };
	}

	const expansion = node.type === 'Component' ? node.metadata.expansion : undefined;
	const is_child_moved = is_moved && node.type === 'RegularElement';

	return (
		(expansion && check_html(expansion, place, caller)) ??
		first_obstacle(child_lists(node, place), ([children, inner]) =>
			expansion?.slots.has(determine_slot(children[0]) ?? 'default')
				? null
				: first_obstacle(children, (child) => check_node(child, inner, caller, is_child_moved))
		)
	);
}
