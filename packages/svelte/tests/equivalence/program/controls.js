// Elements that hold state of their own, which the user can change.
import { element, with_rest } from './elements.js';
import { expression, probe, target } from './expressions.js';
import { body, fragment } from './markup.js';
import { pick, use_prop } from './scope.js';
import { use_state } from './state.js';

/** `name={value}` or `bind:name={variable}`. */
function state(name, type, { value, bind }, scope) {
	return bind
		? `bind:${name}={${target(value, type, scope)}}`
		: `${name}={${expression(value, type, scope)}}`;
}

/** The place that a group writes to. Its inputs in a template share it, unless it is a prop. */
function group_place({ value, name, index }, is_radio, scope) {
	const { owner } = scope;
	const type = is_radio ? 'chosen' : 'ticked';
	if (owner.isolated || (owner.can_bind && value.source === 'prop')) {
		return use_prop(name, type, scope, true);
	}

	if (owner.template) owner.exceeds_file = true;
	// Every group uses the same few variables, so that inputs meet.
	if (value.source === 'state') return use_state(0, type, scope);

	const form = use_state(0, 'form', scope);
	if (is_radio) return `${form}.chosen`;
	if (owner.template && index % 2) return `${form}[${use_prop(name, 'field', scope)}]`;
	// Stock Svelte takes `form.x` and `form['x']` for two places.
	return scope.app.movable ? `${form}['x']` : `${form}.x`;
}

export const controls = {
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

	/** A browser loads a `src` again at each write, also of the same address. */
	source(node, scope) {
		const list = () =>
			with_rest(node, scope, [`src={${expression(node.value, 'address', scope)}}`]);
		return element('source', list, scope);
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
				(inner) => (node.constant ? body({ ...node, children: [] }, inner, [], true) : '') + 'x'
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
				['select', () => [], options],
				['input', () => ['type="checkbox"', `defaultChecked={${other('flag')}}`, checked()]],
				['textarea', () => [`defaultValue={${other('text')}}`, value()], () => ''],
				['input', () => ['defaultValue="own"']],
				['input', () => []],
				['textarea', () => [], () => ''],
				['select', () => ['multiple', state('value', 'words', node, scope)], options]
			],
			node.index
		);
		return element(name, () => with_rest(node, scope, list()), scope, content);
	},

	group(node, scope) {
		const is_radio = node.index % 3 === 2;
		const place = group_place(node, is_radio, scope);
		const input = () => [
			`type="${is_radio ? 'radio' : 'checkbox'}"`,
			`bind:group={${place}}`,
			`value={${expression({ ...node.other, form: 'plain' }, 'choice', scope)}}`
		];
		const shown = (scope) => element('input', input, scope) + (node.bind ? `{${place}}` : '');
		return element('span', () => [], scope, shown);
	},

	/** A file that gives a bound variable its first value, beside text that shows the variable. */
	starter(node, scope) {
		const { owner } = scope;
		if (owner.isolated) return '';
		if (owner.template) owner.exceeds_file = true;

		const variable = use_state(0, 'unset', scope);
		const tag = `<${probe('Starter', scope)} bind:value={${variable}} />`;
		return element(
			'span',
			() => [],
			scope,
			() => (node.bind ? tag : `{${variable}}`)
		);
	}
};
