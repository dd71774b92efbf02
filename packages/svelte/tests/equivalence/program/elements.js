import {
	is_tag_valid_with_ancestor,
	is_tag_valid_with_parent
} from '../../../src/html-tree-validation.js';
import { expression, handler, label, probe, target } from './expressions.js';
import { fragment } from './markup.js';
import { pick } from './scope.js';

/** Whether the compiler accepts that element here. Across a tag it cannot tell, and the browser repairs. */
export function may_hold({ ancestors }, name) {
	if (ancestors.length === 0) return true;
	if (is_tag_valid_with_parent(name, ancestors[0])) return false;
	return ancestors.every(
		(_, i) => i === 0 || !is_tag_valid_with_ancestor(name, ancestors.slice(0, i + 1))
	);
}

const inside = (scope, name) => ({ ...scope, ancestors: [name, ...scope.ancestors] });

function element(name, attributes, scope, content) {
	if (!may_hold(scope, name)) return '';
	const head = [name, ...attributes().filter(Boolean)].join(' ');
	return content ? `<${head}>${content(inside(scope, name))}</${name}>` : `<${head} />`;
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
	['hidden', () => 'hidden']
];

function attributes(nodes = [], scope) {
	const chosen = new Map(nodes.map((node) => [pick(ATTRIBUTES, node.kind)[0], node]));
	return [...chosen.values()].map(({ kind, value }) =>
		pick(ATTRIBUTES, kind)[1]((type) => expression(value, type, scope))
	);
}

/** Spreads the template's rest props. Only `$props()` and legacy mode have them. */
export function spread_rest({ app, owner }) {
	if (!owner.template || !(app.legacy || owner.can_bind)) return;
	owner.has_rest = true;
	return app.legacy ? '{...$$restProps}' : '{...rest}';
}

/** A spread overrides what stands before it, so it goes on either side. */
function with_rest({ rest, index }, scope, list) {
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
	if (node.kind === 'forward' && owner.template && owner.directives) {
		owner.forwards = true;
		return 'data-click on:click';
	}
	return `data-click ${owner.directives ? 'on:click' : 'onclick'}={${handler(node, scope)}}`;
}

function action({ kind = 0, value }, scope) {
	if (kind % 3 === 2) return `use:${probe('add_foreign', scope)}`;
	const argument = `${label(scope)} + ${expression(value, 'text', scope)}`;
	if (kind % 3 === 1) return `{@attach ${probe('attachment', scope)}(${argument})}`;
	return `use:${probe('action', scope)}={${argument}}`;
}

function transition(index, scope) {
	// As a file, a template with a top-level `{@const}` needs a block. Local transitions notice that,
	// also those of its content and of the templates in it.
	const global = index % 4 === 0 || scope.app.has_constant ? '|global' : '';
	const directive = pick(['transition', 'in', 'out'], index);
	return `${directive}:${probe('instant', scope)}${global}={${label(scope)}}`;
}

/** `name={value}` or `bind:name={variable}`. */
function state(name, type, { value, bind }, scope) {
	return bind
		? `bind:${name}={${target(value, type, scope)}}`
		: `${name}={${expression(value, type, scope)}}`;
}

const children_of = (node) => (scope) => fragment(node.children, scope);

export const elements = {
	element(node, scope) {
		const name = choose_element(node, scope);
		const list = () => [
			...with_rest(node, scope, [
				...attributes(node.attributes, scope),
				node.handler && listener(node.handler, scope)
			]),
			node.action && action(node.action, scope),
			node.transition !== undefined && transition(node.transition, scope),
			node.ref && reference(node, scope),
			inspect_rest(node, scope)
		];
		if (!node.dynamic) return element(name, list, scope, children_of(node));

		const tag = `${expression(node.dynamic, 'flag', scope)} ? '${name}' : ${pick([`'b'`, 'null'], node.index)}`;
		const head = [`svelte:element this={${tag}}`, ...list().filter(Boolean)].join(' ');
		return `<${head}>${fragment(node.children, { ...scope, ancestors: [] })}</svelte:element>`;
	},

	details(node, scope) {
		const dialog = node.index % 4 === 3;
		const open = () =>
			with_rest(node, scope, [
				state('open', 'flag', { ...node, bind: node.bind && !dialog }, scope)
			]);
		const content = (scope) =>
			`${dialog ? '' : '<summary></summary>'}${fragment(node.children, scope)}`;
		return element(dialog ? 'dialog' : 'details', open, scope, content);
	},

	media(node, scope) {
		const list = () => [
			state('muted', 'flag', node, scope),
			`loop={${expression(node.other, 'flag', scope)}}`
		];
		return element(
			pick(['audio', 'video'], node.index),
			() => with_rest(node, scope, list()),
			scope,
			() => ''
		);
	},

	range(node, scope) {
		const list = () => {
			const pair = [
				`max={${expression(node.other, 'number', scope)}}`,
				state('value', 'number', node, scope)
			];
			return with_rest(node, scope, [
				'type="range"',
				...(node.index % 4 === 3 ? pair.reverse() : pair)
			]);
		};
		return element('input', list, scope);
	},

	field(node, scope) {
		const other = (type) => expression(node.other, type, scope);
		const value = () => state('value', 'text', node, scope);
		// A checkbox is usually bound.
		const checked = () =>
			state('checked', 'flag', { ...node, bind: node.bind || node.index > 20 }, scope);
		const options = (inner) =>
			element(
				'option',
				() => [],
				inner,
				() => 'x'
			) +
			element(
				'option',
				() => [`value={${other('text')}}`],
				inner,
				() => 'other'
			) +
			element(
				'option',
				() => [node.index % 2 && `selected={${other('flag')}}`],
				inner,
				() => 'two'
			);

		const [name, list, content] = pick(
			[
				['input', () => [value()]],
				['input', () => ['type="checkbox"', checked()]],
				['textarea', () => [value()], () => ''],
				['select', () => [value()], options],
				['input', () => ['type="checkbox"', checked(), `indeterminate={${other('flag')}}`]],
				['input', () => [`defaultValue={${other('text')}}`, value()]],
				['textarea', () => [], () => `{${other('text')}}`],
				['input', () => [value(), `disabled={${other('flag')}}`]],
				['select', () => [], options]
			],
			node.index
		);
		return element(name, () => with_rest(node, scope, list()), scope, content);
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
