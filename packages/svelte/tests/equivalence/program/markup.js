import { elements, may_hold } from './elements.js';
import { expression, probe, sees_host, selection } from './expressions.js';
import { choose_name, declare, pick, reserve_name, use_state } from './scope.js';
import { tags } from './tags.js';

/** No list is longer. */
const MAX_LENGTH = 4;

export function fragment(nodes = [], scope) {
	scope.owner.size += nodes.length * scope.times;
	const print = ({ type }) => blocks[type] ?? elements[type] ?? tags[type];
	return nodes.map((node) => print(node)(node, scope)).join('');
}

/** The body of a block, with its `{@const}` or declaration tag. It must not redeclare a name in `taken`. */
export function body({ constant, children }, scope, taken = []) {
	if (!constant) return fragment(children, scope);

	const { kind = 0, value } = constant;
	const name = choose_name(constant.name, (name) => !taken.includes(name));
	const hidden = declare(scope, { name });
	const forms = [
		() => `{@const ${name} = ${expression(value, 'text', hidden)}}`,
		() =>
			`{@const { note: ${name} = ${expression(value.other, 'text', hidden)} } = ${expression(value, 'record', hidden)}}`,
		() => `{const ${name} = $derived(${expression(value, 'text', hidden)})}`,
		() => `{let ${name} = $state(${expression(value, 'text', hidden)})}`
	];
	const form = kind % (scope.app.legacy ? 2 : 4);
	return (
		forms[form]() + fragment(children, declare(scope, { name, type: 'text', writable: form === 3 }))
	);
}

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
		const own = type === 'rows' && !owner.template && node.value.source !== 'literal';
		const list = own
			? use_state(node.value.name, type, scope)
			: expression(node.value, type, scope);

		const name = choose_name(node.name);
		const second = choose_name(node.index, (other) => other !== name);
		const writable = own && app.legacy;
		let variables = [{ name, type: type === 'rows' ? 'record' : 'text', mutable: own }];
		let context = name;
		let key = type === 'rows' ? `${name}.id` : name;
		// Stock Svelte lets a declaration in the body hide a name that the list or a default reads.
		const in_head = [list];

		if (node.pattern) {
			const hidden = declare(scope, { name }, { name: second });
			// On the server, stock Svelte cannot read a store or a derived in a default.
			const source = owner.template ? 'prop' : app.legacy ? 'literal' : 'state';
			const fallback =
				node.fallback && expression({ ...node.fallback, form: 'plain', source }, 'text', hidden);
			const text = fallback ? `note: ${name} = ${fallback}` : `label: ${name}`;
			context = `{ id: key, ${text}, done: ${second} }`;
			key = 'key';
			if (fallback) in_head.push(fallback);
			variables = [
				{ name, type: 'text', writable: writable && !node.fallback },
				{ name: second, type: 'flag', writable }
			];
		}

		const taken = variables.map(({ name }) => name);
		if (node.indexed) {
			taken.push(choose_name(node.name, (other) => !taken.includes(other)));
			variables.push({ name: taken.at(-1), type: 'number' });
			context += `, ${taken.at(-1)}`;
		}

		const inner = { ...declare(scope, ...variables), times: scope.times * MAX_LENGTH };
		const otherwise = node.otherwise ? `{:else}${fragment(node.otherwise, scope)}` : '';
		return `{#each ${list} as ${context}${node.keyed ? ` (${key})` : ''}}${body(node, inner, [...taken, ...in_head.join().split(/[\W_]+/)])}${otherwise}{/each}`;
	},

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
		const value = expression(node.value, 'text', scope);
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
		return `{#await ${handled}}${pending}{:then ${name}}${then}{:catch ${reason}}${failed}{/await}`;
	},

	boundary(node, scope) {
		const children = fragment(node.children, scope);
		return `<svelte:boundary onerror={${probe('report', scope)}}>${children}{#snippet failed()}failed{/snippet}</svelte:boundary>`;
	},

	/** A component in a file of its own, usually in the other mode. */
	wrapper(node, scope) {
		const [same, other] = scope.app.legacy ? ['Legacy', 'Runes'] : ['Runes', 'Legacy'];
		const name = probe(node.index % 4 === 3 ? same : other, scope);
		return `<${name}>${fragment(node.children, { ...scope, ancestors: [] })}</${name}>`;
	}
};
