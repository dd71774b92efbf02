import { controls } from './controls.js';
import { elements, may_hold } from './elements.js';
import { expression, probe, sees_host } from './expressions.js';
import { choose_name, declare, pick, reserve_name, spell, words_in } from './scope.js';
import { selection, use_state } from './state.js';
import { define, tag, tags } from './tags.js';

/** No list is longer. */
const MAX_LENGTH = 4;

export function fragment(nodes = [], scope) {
	scope.owner.size += nodes.length * scope.times;
	const print = ({ type }) => blocks[type] ?? elements[type] ?? controls[type] ?? tags[type];
	return nodes.map((node) => print(node)(node, scope)).join('');
}

/** A `{@const}` or a declaration tag, and the scope after it. It must not redeclare a name in `taken`. */
function declaration(constant, scope, taken = []) {
	if (!constant) return ['', scope];

	const { kind = 0, value } = constant;
	const variable = { name: choose_name(constant.name, (name) => !taken.includes(name)) };
	const name = spell(variable.name, scope);
	const hidden = declare(scope, variable);
	const in_const = { ...hidden, in_const: true };
	// Stock Svelte cannot await in a default.
	const in_default = { ...in_const, in_function: true };
	const forms = [
		() => `{@const ${name} = ${expression(value, 'text', in_const)}}`,
		() =>
			`{@const { note: ${name} = ${expression(value.other, 'text', in_default)} } = ${expression(value, 'record', in_const)}}`,
		() => `{const ${name} = $derived(${expression(value, 'text', hidden)})}`,
		() => `{let ${name} = $state(${expression(value, 'text', hidden)})}`
	];
	const form = kind % (scope.app.legacy ? 2 : 4);
	return [forms[form](), declare(scope, { ...variable, type: 'text', writable: form === 3 })];
}

/** The body of a block or an element, with its declaration. An element cannot hold a `{@const}`. */
export function body({ constant, children }, scope, taken = [], is_element = false) {
	if (is_element) {
		constant = constant && !scope.app.legacy && { ...constant, kind: 2 + (constant.kind % 2) };
	}
	const [declared, inner] = declaration(constant, scope, taken);
	return declared + fragment(children, inner);
}

// Beside a constant of the type `ending`, each of these could become an entity, or another one.
const ENTITIES = ['&', '&amp;', '&#', '&not', '&lt', '&nbsp;', '&amp;amp', '&#38;'];

// Each would throw on a value of another type, were it not for the test before it.
const GUARDS = [
	(x) =>
		`{#if typeof ${x} === 'string'}{${x}}{:else if ${x} && typeof ${x} === 'object'}{'label' in ${x}}{/if}`,
	(x) => `{#if typeof ${x} !== 'object' || !${x}}{${x}}{:else if 'label' in ${x}}{${x}.label}{/if}`,
	(x) => `{#if ${x}}{${x}.length}{:else}none{/if}`,
	(x) => `{typeof ${x} === 'bigint' ? ${x} + 1n : typeof ${x} === 'number' ? ${x} + 1 : ''}`,
	(x) => `{#if Array.isArray(${x})}{#each ${x} as entry}{entry}{/each}{/if}`,
	(x) => `{#if typeof ${x} === 'function'}{${x}()}{[] instanceof ${x}}{:else}{${x}?.label}{/if}`,
	(x) => `{#if typeof ${x} === 'number'}{${x}.toFixed(1)}{+${x}}{/if}`
];

const if_text = (scope, print) => (may_hold(scope, '#text') ? print() : '');

const blocks = {
	text: ({ index }, scope) =>
		if_text(scope, () => pick(['text', ' ', '\n\tword ', '&amp;', '\n'], index)),
	expression: ({ value }, scope) => if_text(scope, () => `{${expression(value, 'text', scope)}}`),
	entity({ index, value }, scope) {
		const after = pick(['', 'amp;', '=x', '&'], index >> 3);
		const text = () => `${pick(ENTITIES, index)}{${expression(value, 'ending', scope)}}${after}`;
		return if_text(scope, text);
	},
	guard: ({ index, value }, scope) =>
		if_text(scope, () =>
			pick(
				GUARDS,
				index
			)(
				expression(
					{ ...value, source: value.source === 'literal' ? 'prop' : value.source, form: 'plain' },
					'any',
					scope
				)
			)
		),

	/** A call that returns the same object after a change, which only legacy mode notices. */
	sorted({ value }, scope) {
		// Sorting state in place is an error in runes mode.
		const method = scope.app.legacy ? 'sort' : 'toSorted';
		// Without the block, a change beside it may read the list again, as a production build is free to.
		return if_text(
			scope,
			() => `{#if true}{${expression(value, 'words', scope)}.${method}()}{/if}`
		);
	},

	html({ index, value }, scope) {
		const flag = expression(value, 'flag', scope);
		return `{@html ${flag} ? '<b>bold</b> text' : ${pick([`''`, `'<i></i>'`, `'plain'`], index)}}`;
	},

	if(node, scope) {
		const test = expression(node.value, pick(['flag', 'text'], node.index), scope);
		const otherwise = node.otherwise ? `{:else}${fragment(node.otherwise, scope)}` : '';
		return `{#if ${test}}${body(node, scope)}${otherwise}{/if}`;
	},

	selection(node, scope) {
		if (!sees_host(scope)) return fragment(node.children, scope);
		const selected = selection(scope);
		const inner = declare(scope, { name: 'selected', type: 'record', read: () => selected });
		return `{#if ${selected}}${fragment(node.children, inner)}{/if}`;
	},

	each(node, scope) {
		const { app, owner } = scope;
		const type = node.pattern || node.index % 2 === 0 ? 'rows' : 'words';
		// Only the items of the host's own lists are written to.
		const own =
			type === 'rows' &&
			!owner.template &&
			!['literal', 'awaited'].includes(node.value.source) &&
			node.value.form !== 'awaited';
		const list = own
			? use_state(node.value.name, type, scope)
			: expression(node.value, type, scope);

		const name = choose_name(node.name);
		const second = choose_name(node.index, (other) => other !== name);
		const [item, done] = [spell(name, scope), spell(second, scope)];
		const writable = own && app.legacy;
		let variables = [{ name, type: type === 'rows' ? 'record' : 'text', mutable: own }];
		let context = item;
		let key = type === 'rows' ? `${item}.id` : item;
		// Stock Svelte lets a declaration in the body hide a name that the list or a default reads.
		const in_head = [list];

		if (node.pattern) {
			const hidden = declare(scope, { name }, { name: second });
			// On the server, stock Svelte cannot read a store or a derived in a default.
			const source = owner.template ? 'prop' : app.legacy ? 'literal' : 'state';
			const fallback =
				node.fallback && expression({ ...node.fallback, form: 'plain', source }, 'text', hidden);
			const text = fallback ? `note: ${item} = ${fallback}` : `label: ${item}`;
			context = `{ id: key, ${text}, done: ${done} }`;
			key = 'key';
			if (fallback) in_head.push(fallback);
			variables = [
				{ name, type: 'text', writable: writable && !node.fallback },
				{ name: second, type: 'flag', writable }
			];
		}

		const taken = variables.map(({ name }) => name);
		if (node.indexed) {
			taken.push(
				choose_name(node.name, (other) => ![...taken, ...words_in(context)].includes(other))
			);
			variables.push({ name: taken.at(-1), type: 'number' });
			context += `, ${spell(taken.at(-1), scope)}`;
		}

		const inner = { ...declare(scope, ...variables), times: scope.times * MAX_LENGTH };
		const otherwise = node.otherwise ? `{:else}${fragment(node.otherwise, scope)}` : '';
		return `{#each ${list} as ${context}${node.keyed ? ` (${key})` : ''}}${body(node, inner, [...taken, ...words_in(in_head.join())])}${otherwise}{/each}`;
	},

	/** A list whose rows move. `animate:` is on the row, or on the root of a template for the row. */
	animated(node, scope) {
		if (!may_hold(scope, 'div')) return '';
		const row = { ...node.row, animated: true, dynamic: undefined };
		const only_row = { form: 'let', animated: true, body: [row] };
		const callee = node.apart && define(only_row, scope);
		if (callee) callee.exceeds_file = true;

		const list = expression({ ...node.value, source: 'state' }, 'rows', scope);
		// In place, the row's variable must not hide one that the template reads.
		const name = choose_name(node.name, (name) => !callee || !callee.free.has(name));
		const variable = { name, type: 'record' };
		const item = spell(name, scope);
		const inner = { ...declare(scope, variable), times: scope.times * MAX_LENGTH };
		const markup = callee
			? tag({ values: node.values, handler: node.handler }, callee, inner)
			: fragment([row], inner);
		return `{#if true}${callee?.definition ?? ''}{#each ${list} as ${item} (${item}.id)}${markup}{/each}{/if}`;
	},

	/** A file that reads the page before each update of its value. */
	watcher: ({ value }, scope) =>
		`<${probe('Watcher', scope)} value={${expression(value, 'text', { ...scope, in_prop: true })}} />`,

	key(node, scope) {
		const source = node.index % 2 === 0 ? 'member' : node.value.source;
		const value = expression(
			{ ...node.value, source },
			pick(['any', 'text', 'any', 'record'], node.index),
			scope
		);
		// The element shows whether the block was recreated.
		return `{#key ${value}}${body(node, scope)}${may_hold(scope, 'input') ? '<input />' : ''}{/key}`;
	},

	await(node, scope) {
		const name = choose_name(node.name);
		const value = expression(node.value, 'text', { ...scope, in_function: true });
		const promise = pick(
			[`Promise.resolve(${value})`, value, `Promise.reject(${value})`],
			node.index
		);
		const then = body(node, declare(scope, { name, type: 'text' }), [name]);
		// Stock Svelte misreads a variable that follows a `{:catch}` of the same name.
		const reason = reserve_name(node.name, scope);
		const [pending, failed] = ['wait', `{${reason}}`].map((text) => if_text(scope, () => text));
		// On the server nothing handles a rejection.
		const handled = node.index % 3 === 2 ? `${probe('handled', scope)}(${promise})` : promise;
		return `{#await ${handled}}${pending}{:then ${spell(name, scope)}}${then}{:catch ${reason}}${failed}{/await}`;
	},

	boundary(node, scope) {
		// Only without `experimental.async` do a boundary's snippets see its `{@const}`.
		const constant = !scope.app.async && node.constant && { ...node.constant, kind: 0 };
		const [declared, inner] = declaration(constant, scope);
		const callee = node.template && define(node.template, inner);
		const children = fragment(node.children, inner);

		const in_snippet = { ...inner, in_snippet: true, ancestors: [] };
		const shown = callee ? tag(node, callee, in_snippet) : fragment(node.otherwise, in_snippet);
		const reset = `<b data-click ${scope.owner.directives ? 'on:click' : 'onclick'}={() => reset()}>failed</b>`;
		const snippets = [
			`{#snippet failed(_, reset)}${reset}${shown}{/snippet}`,
			scope.app.async && node.index % 2 ? '{#snippet pending()}pending{/snippet}' : ''
		];
		const boundary = `<svelte:boundary onerror={${probe('report', scope)}}>${declared}${callee?.definition ?? ''}${children}${snippets.join('')}</svelte:boundary>`;
		// Stock Svelte lets that constant hide a name from the boundary's siblings.
		return declared ? `{#if true}${boundary}{/if}` : boundary;
	},

	/** A component in a file of its own, usually in the other mode, which markup in place would take on. */
	wrapper(node, scope) {
		const [same, other] = scope.app.legacy ? ['Legacy', 'Runes'] : ['Runes', 'Legacy'];
		const name = probe(node.index % 4 === 3 || scope.app.movable ? same : other, scope);
		return `<${name}>${fragment(node.children, { ...scope, ancestors: [] })}</${name}>`;
	}
};
