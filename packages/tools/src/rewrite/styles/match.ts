import type { AST } from 'svelte/compiler';
import { find_attribute, static_attribute, type Element, type Node } from '../ast.ts';

/** Whether an element could ever match. When in doubt, it could. */
export function may_match(simples: AST.CSS.SimpleSelector[], element: Element): boolean {
	return simples.every((simple) => {
		switch (simple.type) {
			case 'TypeSelector':
				if (simple.name === '*' || element.type === 'SvelteElement') return true;
				return unescape(simple.name).toLowerCase() === element.name.toLowerCase();
			case 'ClassSelector':
				return may_have_word(element, 'class', unescape(simple.name));
			case 'IdSelector':
				return may_have_word(element, 'id', unescape(simple.name));
			case 'AttributeSelector':
				return may_have_attribute(element, simple);
			case 'PseudoClassSelector':
				if (!simple.args || (simple.name !== 'is' && simple.name !== 'where')) return true;
				return simple.args.children.some((each) =>
					may_match(each.children.at(-1)!.selectors, element)
				);
			default:
				return true;
		}
	});
}

function unescape(name: string): string {
	return name.replace(/\\([0-9a-f]{1,6})\s?|\\(.)/gi, (_, code?: string, character?: string) =>
		code ? String.fromCodePoint(Math.min(parseInt(code, 16), 0x10ffff)) : character!
	);
}

function has_spread({ attributes }: Element): boolean {
	return attributes.some(({ type }) => type === 'SpreadAttribute');
}

function may_have_attribute(element: Element, selector: AST.CSS.AttributeSelector): boolean {
	const name = selector.name.toLowerCase();
	const value = static_attribute(element, name);
	if (value !== undefined && selector.matcher === '=' && !selector.flags) {
		if (value !== selector.value && !has_spread(element)) return false;
	}

	const sets = (each: Element['attributes'][number]): boolean =>
		each.type === 'SpreadAttribute' ||
		each.type.toLowerCase() === `${name}directive` ||
		('name' in each && each.name.toLowerCase() === name);
	return name === 'open' || element.attributes.some(sets);
}

function may_have_word(element: Element, attribute: string, word: string): boolean {
	if (has_spread(element)) return true;
	const toggled = element.attributes.some(
		(each) => each.type === 'ClassDirective' && (each.name as string) === word
	);
	if (toggled && attribute === 'class') return true;

	const value = find_attribute(element, attribute)?.value;
	if (value === undefined || value === true) return false;

	let texts = [''];
	for (const part of [value].flat()) {
		const options = part.type === 'Text' ? [part.data] : possible_texts(part.expression);
		if (!options || texts.length * options.length > 64) return true;
		texts = texts.flatMap((text) => options.map((option) => text + option));
	}
	return texts.some((text) => text.split(/\s+/).includes(word));
}

/** What an expression can put in a class attribute, if that can be told. */
function possible_texts(node: Node | null): string[] | undefined {
	const all = (nodes: (Node | null)[]): string[] | undefined => {
		const lists = nodes.map(possible_texts);
		return lists.every((list) => list !== undefined) ? lists.flat() : undefined;
	};

	switch (node?.type) {
		case 'Literal':
			return [String(node.value)];
		case 'ConditionalExpression':
			return all([node.consequent, node.alternate]);
		case 'LogicalExpression':
			return all(node.operator === '&&' ? [node.right] : [node.left, node.right])?.concat('');
		case 'ArrayExpression':
			return all(node.elements);
		case 'ObjectExpression':
			return all(node.properties);
		case 'Property':
			return node.key.type === 'Identifier' && !node.computed ? [node.key.name] : all([node.key]);
	}
}
