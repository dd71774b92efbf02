import {
	is_tag_valid_with_ancestor,
	is_tag_valid_with_parent
} from '../../../src/html-tree-validation.js';
import { expression, handler, label, probe, target } from './expressions.js';
import { body, fragment } from './markup.js';
import { pick, words_in } from './scope.js';

/** Whether the compiler accepts that element here. Across a tag it cannot tell, and the browser repairs. */
export function may_hold({ ancestors }, name) {
	if (ancestors.length === 0) return true;
	if (is_tag_valid_with_parent(name, ancestors[0])) return false;
	return ancestors.every(
		(_, i) => i === 0 || !is_tag_valid_with_ancestor(name, ancestors.slice(0, i + 1))
	);
}

const inside = (scope, name) => ({ ...scope, ancestors: [name, ...scope.ancestors] });

export function element(name, attributes, scope, content) {
	if (!may_hold(scope, name)) return '';
	const head = [name, ...attributes().filter(Boolean)].join(' ');
	return content ? `<${head}>${content(inside(scope, name), head)}</${name}>` : `<${head} />`;
}

const USUAL = ['div', 'span', 'em', 'div', 'section'];
const UNUSUAL = 'p a button li ul h1 pre form td tr label option g my-element'.split(' ');
const CHILDREN = {
	table: ['tbody'],
	tbody: ['tr'],
	tr: ['td'],
	svg: ['g', 'text', 'a'],
	g: ['g', 'text']
};

function choose_element({ index, unusual }, scope) {
	const { app, ancestors, owner } = scope;
	// Half of the templates of a program with tables or SVG are made to be used there.
	const at_root = owner.template && ancestors.length === 0 && index % 2 === 1;
	const names = CHILDREN[ancestors[0]] ?? (at_root && app.roots.length > 0 ? app.roots : undefined);
	return pick(names ?? (unusual ? UNUSUAL : USUAL), index >> 1);
}

const ATTRIBUTES = [
	['title', (value) => `title={${value('text')}}`],
	['class', (value) => `class={${value('text')}}`],
	['class:on', (value) => `class:on={${value('flag')}}`],
	['class', (value) => `class="on {${value('text')}}"`],
	['class', (value) => `class={['box', { on: ${value('flag')} }]}`],
	['style:', (value) => `style:--tone={${value('number')}}`],
	['style', (value) => `style="opacity: 0.{${value('number')}}"`],
	['hidden', (value) => `hidden={${value('flag')}}`],
	['data-x', (value) => `data-x="a{${value('text')}}"`],
	['tabindex', (value) => `tabindex={${value('number')}}`],
	['class', () => 'class="box"'],
	['data-part', () => `data-part="a&amp;'b'"`],
	['title', () => 'title="own"'],
	['hidden', () => 'hidden'],
	['title', (value) => `title="?a&{${value('text')}}&amp{${value('text')}};"`]
];

function attributes(nodes = [], scope) {
	const chosen = new Map(nodes.map((node) => [pick(ATTRIBUTES, node.kind)[0], node]));
	return [...chosen.values()].map(({ kind, value }) =>
		pick(ATTRIBUTES, kind)[1]((type) => expression(value, type, scope))
	);
}

/** Spreads the template's rest props. Only `$props()` and legacy mode have them. */
export function spread_rest({ app, owner }) {
	if (!owner.template || app.movable || !(app.legacy || owner.can_bind)) return;
	owner.has_rest = true;
	return app.legacy ? '{...$$restProps}' : '{...rest}';
}

/** A spread overrides what stands before it, so it goes on either side. */
export function with_rest({ rest, index }, scope, list) {
	if (!rest) return list;
	return index % 3 === 0 ? [spread_rest(scope), ...list] : [...list, spread_rest(scope)];
}

/** `bind:this`, and sometimes an attribute that shows whether the variable holds the element. */
function reference({ ref, inspect }, scope) {
	const variable = target(ref, 'node', scope);
	return `bind:this={${variable}}${inspect % 3 === 0 ? ` data-ref={${variable}?.localName}` : ''}`;
}

/** An attribute that reads the rest props in another way than by a spread. */
function inspect_rest({ rest, inspect }, scope) {
	const object = rest && inspect % 3 > 0 && spread_rest(scope)?.slice('{...'.length, -1);
	if (!object) return;
	return `data-rest={${inspect % 3 === 1 ? `${object}.title` : `'title' in ${object}`}}`;
}

function listener(node, scope) {
	const { owner } = scope;
	if (node.kind === 'forward' && owner.template && owner.directives && !scope.app.movable) {
		owner.forwards = true;
		return 'data-click on:click';
	}
	return `data-click ${owner.directives ? 'on:click' : 'onclick'}={${handler(node, scope)}}`;
}

function action({ kind = 0, value }, scope) {
	if (kind % 3 === 2) return `use:${probe('add_foreign', scope)}`;
	const argument = `${label(scope)} + ${expression(value, 'text', { ...scope, in_function: true })}`;
	if (kind % 3 === 1) return `{@attach ${probe('attachment', scope)}(${argument})}`;
	return `use:${probe('action', scope)}={${argument}}`;
}

function transition(index, scope) {
	// As a file, a template with a top-level `{@const}` needs a block. Local transitions notice that,
	// also those of its content and of the templates in it. Markup in place always has a block.
	const global = index % 4 === 0 || scope.app.adds_blocks ? '|global' : '';
	const directive = pick(['transition', 'in', 'out'], index);
	return `${directive}:${probe('instant', scope)}${global}={${label(scope)}}`;
}

const animation = (scope) => `animate:${probe('moved', scope)}={${label(scope)}}`;

// On the server, stock Svelte lets a declaration in an element hide a name that its attributes read.
const children_of = (node) => (scope, head) => body(node, scope, words_in(head), true);

export const elements = {
	element(node, scope) {
		const name = node.animated ? 'div' : choose_element(node, scope);
		const list = () => [
			...with_rest(node, scope, [
				...attributes(node.attributes, scope),
				node.handler && listener(node.handler, scope)
			]),
			node.action && action(node.action, scope),
			node.transition !== undefined && transition(node.transition, scope),
			node.animated && animation(scope),
			node.ref && reference(node, scope),
			inspect_rest(node, scope)
		];
		if (!node.dynamic) return element(name, list, scope, children_of(node));

		// In development, stock Svelte's server code does not parse if `this` awaits.
		const tag = `${expression(node.dynamic, 'flag', { ...scope, in_function: true })} ? '${name}' : ${pick([`'b'`, 'null'], node.index)}`;
		const head = [`svelte:element this={${tag}}`, ...list().filter(Boolean)].join(' ');
		return `<${head}>${fragment(node.children, { ...scope, ancestors: [] })}</svelte:element>`;
	},

	svg: (node, scope) => element('svg', () => [], scope, children_of(node)),

	table(node, scope) {
		const names = ['table', 'tbody', 'tr', 'td'].slice(0, pick([2, 3, 4, 2, 3, 1], node.index));
		const nest = ([name, ...rest], scope) =>
			name
				? element(
						name,
						() => [],
						scope,
						(inner) => nest(rest, inner)
					)
				: fragment(node.children, scope);
		return nest(names, scope);
	}
};
