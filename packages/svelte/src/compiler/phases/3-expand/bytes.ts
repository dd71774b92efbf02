// How many bytes of code a piece of source compiles to. Client and server have to expand the same
// tags, and each compiles alone, so both work this out from the source, for both.
// `tests/expansion/size.test.js` checks these figures against the code that is emitted.
import type * as ES from 'estree';
import type { AST } from 'svelte/compiler';
import { is_static_element } from 'upstream/phases/3-transform/client/visitors/shared/fragment.js';
import { is_component_node } from 'upstream/phases/nodes.js';
import { get_attribute_chunks, is_text_attribute } from 'upstream/utils/ast.js';
import type { Node } from '../../../upstream/types.ts';
import type { Size } from '../../model.ts';
import { is_function } from '../../utils/code.ts';
import { every_child } from '../../utils/copy.ts';
import { is_blank } from '../../utils/markup.ts';

/** `var text_1 = $.only_child(b_1, true); $.set_text(text_1, nan_as_text(…));` */
export const TEXT_UPDATE = size(74, 13, 2);

/** `const memo_1 = $.derived(() => …); const value_1 = $.get(memo_1);` */
export const MEMO = size(65, 0, 2);

/** The server renders these through a function of their own. */
const FORM_CONTROLS = ['optgroup', 'option', 'select', 'textarea'];

export function size(client = 0, server = client, lines = 0): Size {
	return { client, server, lines };
}

/** Adds `copies` of `more` to `total`, with each of its lines indented by `tabs`. */
export function add(total: Size, more: Size, copies = 1, tabs = 0): Size {
	total.client += copies * (more.client + more.lines * tabs);
	total.server += copies * (more.server + more.lines * tabs);
	total.lines += copies * more.lines;
	return total;
}

/** The most bytes that `text` takes as HTML in a string. The longest escape is `&quot;`. */
export function text_bytes(text: string): number {
	let bytes = text.length;

	for (let i = 0; i < text.length; i += 1) {
		if (text[i] > '~') bytes += 2;
		else if ('"&<'.includes(text[i])) bytes += 5;
		else if (text[i] < ' ' || "$'\\`".includes(text[i])) bytes += 1;
	}
	return bytes;
}

/** The most tabs by which `node` indents the code of its children. */
export function indent_of(node: Node): number {
	switch (node.type) {
		case 'Fragment':
			return node.metadata.transparent ? 0 : 1;
		case 'RegularElement':
			return FORM_CONTROLS.includes(node.name) ? 2 : 0;
		case 'Attribute':
		case 'EachBlock':
		case 'ExpressionTag':
			return 0;
		case 'IfBlock':
			return node.elseif ? 0 : 1;
		default:
			return is_component_node(node) ? 4 : 2;
	}
}

/** What a spread is resolved to for one attribute. Unless the value is text, it repeats the name. */
export function spread_write(node: AST.Attribute | AST.BindDirective): Size {
	const { length } = node.name;
	const is_text = node.type === 'Attribute' && (node.value === true || is_text_attribute(node));

	if (is_text) return size(length + 36, length + 8, 1);
	return node.name === 'class' ? size(95, 190, 4) : size(80 + 6 * length, 70 + 6 * length, 3);
}

function element_size(node: AST.RegularElement): Size {
	const { length } = node.name;
	const { classes } = node.metadata;
	const total = size(2 * length + 5 + (classes ? classes.length + 9 : 0));

	// `var td_1 = $.sibling(td); $.reset(td_1);`
	if (!is_static_element(node)) add(total, size(40 + 4 * length, 0, 2));
	return FORM_CONTROLS.includes(node.name) ? add(total, size(200, 120, 8)) : total;
}

function attribute_size(node: AST.Attribute, parent: Node): Size {
	const { length } = node.name;
	const is_text = node.value === true || is_text_attribute(node);

	// `get name() { return $.get($0); }`, and `let $0 = $.derived(() => …);`
	if (is_component_node(parent) || parent.type === 'SlotElement') {
		return is_text ? size(length + 8, length + 8, 1) : size(length + 65, length + 30, 4);
	}

	const { attributes, name } = parent as AST.RegularElement;
	if (attributes.some(({ type }) => type === 'SpreadAttribute'))
		return size(length + 8, length + 8, 1);
	if (is_text && parent.type === 'RegularElement' && !name.includes('-')) return size(length + 4);

	// A handler that is no function is called from one.
	if (node.name.startsWith('on')) return size(75 + length + name.length, 0, 3);
	return size(55 + length + name.length, 22 + length, 2);
}

function fragment_size({ nodes }: AST.Fragment, parent: Node): Size {
	const [first] = nodes;
	if (!first || parent.type === 'RegularElement') return size();
	if (first.type === 'IfBlock' && first.elseif) return size();

	// Its function, `$.append`, and for more than text its HTML.
	const is_text = nodes.every(({ type }) => type === 'Text' || type === 'ExpressionTag');
	return is_text ? size(105, 65, 5) : size(185, 65, 6);
}

/** The most that a node of markup compiles to, without its children and its JavaScript. */
export function markup_size(node: Node, parent: Node): Size {
	switch (node.type) {
		case 'Comment':
			return size(text_bytes(node.data) + 7);
		case 'Text':
			return size(text_bytes(node.data));
		case 'ExpressionTag':
			return parent.type === 'Fragment' ? TEXT_UPDATE : size(10, 16);
		case 'RegularElement':
			return element_size(node);
		case 'Attribute':
			return attribute_size(node, parent);
		case 'Fragment':
			return fragment_size(node, parent);
		case 'ConstTag':
		case 'DeclarationTag':
			return size(35, 25, 1);
		case 'SpreadAttribute':
			return size(45, 30, 4);
		case 'IfBlock':
			return node.elseif ? size(45, 20, 1) : size(115, 90, 6);
		case 'EachBlock':
			return size(90, 270, 6);
		default:
			return size(120 + ('name' in node ? 4 * String(node.name).length : 0), undefined, 5);
	}
}

/** The text of a leaf, and the keys and labels that `every_child` passes over. */
function own_text(node: Node): string {
	if (node.type === 'Identifier' || node.type === 'PrivateIdentifier') return node.name;
	if (node.type === 'Literal') return node.raw ?? String(node.value);
	if (node.type === 'TemplateElement') return node.value.raw;

	const { key, property, label } = node as unknown as Partial<Record<string, Node>>;
	const name = key ?? property ?? label;
	return name && !(node as ES.Property).computed ? own_text(name) : '';
}

/** The most that a piece of JavaScript compiles to. */
export function code_size(root: Node, is_runes: boolean): Size {
	const total = size();

	function visit(node: Node, tabs: number, is_listed: boolean): boolean {
		const text = own_text(node);
		const has_keyword = is_function(node) || /(Statement|Declaration)$/.test(node.type);
		const lines = is_listed || has_keyword ? 1 : 0;
		add(total, size(text_bytes(text) + (has_keyword ? 12 : 2), undefined, lines), 1, tabs);

		if (node.type === 'Identifier') {
			// `$.get(name)` or `$$outer_props.name`. Legacy mode names each variable again, to track it.
			add(total, is_runes ? size(14, 4) : size(63 + text.length, 4, 1));

			// `$.store_get($$store_subs ??= {}, '$name', name)`
			if (text.startsWith('$')) add(total, size(0, 45 + text.length));
		} else if (node.type === 'AssignmentExpression' || node.type === 'UpdateExpression') {
			add(total, is_runes ? size(25, 10) : size(160, 60, 3), 1, tabs);
		}

		return every_child(node, (child, key) => {
			const list = (node as unknown as Record<string, unknown>)[key];
			const is_item = Array.isArray(list) && (key !== 'arguments' || list.length > 2);
			return visit(child, tabs + Number(is_item), is_item);
		});
	}

	visit(root, 0, false);
	return total;
}

/** The most bytes that a node has in the client's HTML, without its children. A block is `<!>` there. */
export function most_html(node: Node, parent: Node): number {
	if (node.type === 'Fragment') return 0;
	if (node.type === 'Text' && is_blank(node)) return 1;
	if (node.type === 'Attribute') return parent.type === 'RegularElement' ? node.name.length + 4 : 0;

	const is_static = ['Comment', 'RegularElement', 'Text'].includes(node.type);
	return is_static ? markup_size(node, parent).server : 3;
}

/** The least bytes of static HTML that a node has on either side, without its children. */
export function least_html(node: Node, parent: Node): number {
	if (node.type === 'RegularElement') return node.name.length + 3;
	if (node.type === 'Text') return node.data.trim().length;

	const is_static =
		node.type === 'Attribute' && parent.type === 'RegularElement' && is_text_attribute(node);
	return is_static ? node.name.length + 3 : 0;
}

/** The function in which a call passes one slot's content, at the least. */
export const CONTENT_FUNCTION = size(90, 60);

/** `Row(node_1, {});`, and the line that finds `node_1`. A tag that is alone in a block has no such line. */
export function call_size({ metadata }: AST.Component): Size {
	const name = metadata.callee?.id.name.length ?? 1;
	const [holder, fragment] = [metadata.path.at(-2), metadata.path.at(-1) as AST.Fragment];

	const is_rendered = (node: Node): boolean =>
		node.type === 'Component' || node.type === 'RegularElement';
	const has_anchor =
		holder?.type === 'RegularElement' ||
		(!(holder && is_component_node(holder)) &&
			fragment.nodes.find(is_rendered) !== fragment.nodes.findLast(is_rendered));

	return has_anchor ? size(name + 45, name + 45) : size(name + 15, name + 18);
}

/** The least that a node of markup compiles to without expansion, less its children and its HTML. */
export function least_size(node: Node, parent: Node): Size {
	switch (node.type) {
		case 'Component':
			return add(call_size(node), CONTENT_FUNCTION, Number(node.fragment.nodes.some(is_shown)));
		case 'Attribute': {
			const is_reactive = get_attribute_chunks(node.value).some(
				(chunk) => chunk.type !== 'Text' && chunk.metadata.expression.has_state
			);
			const { length } = node.name;

			if (is_component_node(parent)) return size(length + (is_reactive ? 32 : 4), length + 4);
			return is_reactive && !node.name.startsWith('on') ? size(length + 5) : size();
		}
		case 'ExpressionTag':
			return node.metadata.expression.has_state ? size(10) : size();
		case 'IfBlock':
			return size(60, 50);
		case 'EachBlock':
			return size(60, 150);
		default:
			return size();
	}
}

function is_shown(node: Node): boolean {
	return ['ExpressionTag', 'RegularElement', 'Text'].includes(node.type) && !is_blank(node);
}
