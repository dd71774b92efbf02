import { spread_rest } from './elements.js';
import { expression, handler, label, probe, target } from './expressions.js';
import { in_place } from './in-place.js';
import { body, fragment } from './markup.js';
import { choose_name, declare, pick, spell } from './scope.js';
import { print_template } from './templates.js';

/** A tag that would render more nodes than this is left out, because loops and calls multiply. */
const MAX_SIZE = 200;

const MAY_BE_ABSENT = ['text', 'number', 'flag', 'any', 'node', 'handler', 'store'];

/** What a template does not declare, and its rest props get. */
const EXTRA = [
	['title', 'text'],
	['class', 'text'],
	['onclick', 'handler'],
	['value', 'text'],
	['hidden', 'flag'],
	['data-x', 'text'],
	['disabled', 'flag'],
	['open', 'flag'],
	['max', 'number'],
	['checked', 'flag'],
	['style', 'text'],
	['tabIndex', 'number'],
	['class', 'any'],
	['title', 'any'],
	['data-x', 'function'],
	['aria-label', 'text'],
	['colspan', 'number'],
	['readonly', 'flag'],
	['id', 'any'],
	['onfocus', 'handler'],
	['onclick', 'handler'],
	['tabindex', 'any'],
	['data-x', 'any'],
	['defaultValue', 'text'],
	['defaultChecked', 'flag'],
	['defaultValue', 'text'],
	['selected', 'flag'],
	['muted', 'flag'],
	['indeterminate', 'flag'],
	['placeholder', 'text'],
	['src', 'address']
];

/** The expression of each prop that the tag passes, and the attributes that bind the others. */
function props(node, callee, scope) {
	const print = (value, type) =>
		type === 'handler' ? handler(node.handler, scope) : expression(value, type, scope);
	const passed = new Map();
	const bound = [];

	const declared = [...callee.variables.values()].filter(({ prop }) => prop);
	declared.forEach(({ name, type, writable, fallback }, i) => {
		const given = pick(node.values ?? [], i);
		if (!given && (fallback || MAY_BE_ABSENT.includes(type))) return;

		const value = given ?? { source: 'literal' };
		if (writable && node.bind) bound.push(`bind:${name}={${target(value, type, scope)}}`);
		else if (type !== 'node') passed.set(name, print(value, type));
	});

	for (const { kind, value } of node.extra ?? []) {
		const [name, type] = pick(EXTRA, kind);
		if (!callee.variables.has(name)) passed.set(name, print(value, type));
	}

	return { passed, bound };
}

function print_props(node, { passed, bound }, scope) {
	const attributes = [...passed].map(([name, value]) => `${name}={${value}}`);
	if (node.spread === undefined) return [...attributes, ...bound];

	const entries = [...passed].map(([name, value]) => `'${name}': ${value}`);
	const spreads = [
		() => [`{...{ ${entries.join(', ')} }}`],
		() => [...attributes.slice(1), `{...{ ${entries.slice(0, 1)} }}`],
		() => [
			`{...${expression({ source: 'near', name: node.name }, 'record', scope)}}`,
			...attributes
		],
		() => [spread_rest(scope), ...attributes]
	];
	return [...pick(spreads, node.spread)(), ...bound];
}

/**
 * The `children` of a tag, the `attribute` that they need, and a `snippet` that is declared beside the
 * tag. `snippets` has the same content by slot, as `[parameter, markup]`.
 */
function content(node, callee, outer) {
	const variable = { name: choose_name(node.name), type: 'text' };
	const name = spell(variable.name, outer);
	const { slots } = callee.template;
	const snippets = {};

	function print(slot, block, { has_argument = true, in_snippet = outer.in_snippet }) {
		const times = outer.times * (callee.outlets[slot] ?? 1);
		const scope = { ...outer, ancestors: [], times, in_snippet };
		snippets[slot] = has_argument
			? [name, body(block, declare(scope, variable), [variable.name])]
			: ['', body(block, scope)];
		return snippets[slot][1];
	}

	let side = '';
	if (node.side && callee.outlets.side) {
		// In `{#snippet side()}`, the name no longer means the prop of the template around it.
		const markup = print('side', { children: node.side }, { in_snippet: true });
		side = slots
			? `<svelte:fragment slot="side" let:entry={${name}}>${markup}</svelte:fragment>`
			: `{#snippet side(${name})}${markup}{/snippet}`;
	}
	const result = (markup, more) => ({ children: side + markup, snippets, ...more });

	if (!node.children?.length || (!callee.outlets.children && node.index % 8 !== 7))
		return result('');
	if (node.apart && !slots) {
		const apart = `content${outer.app.labels++}`;
		const markup = print('children', node, { in_snippet: true });
		const snippet = `{#snippet ${apart}(${name})}${markup}{/snippet}`;
		return result('', { attribute: `children={${apart}}`, snippet });
	}

	// The other content of the tag must not see the constant.
	const block = side ? { children: node.children } : node;
	if (slots || !callee.passes_argument) {
		const has_argument = Boolean(callee.passes_argument);
		const markup = print('children', block, { has_argument });
		// White space alone is no content.
		if (!markup.trim()) delete snippets.children;
		return result(markup, { attribute: has_argument && `let:entry={${name}}` });
	}

	const markup = print('children', node, { in_snippet: true });
	return result(`{#snippet children(${name})}${markup}{/snippet}`);
}

export function reference(callee, { app }, test) {
	const value =
		app.form === 'templates' && callee.template.lowercase ? `'${callee.name}'` : callee.component;
	if (test) return ['svelte:component', `this={${test} ? ${value} : null}`];
	return value === callee.component ? [value] : ['svelte:component', `this="${callee.name}"`];
}

export function tag(node, callee, scope) {
	const { app, owner } = scope;
	owner.size += callee.size * scope.times;
	owner.imports.add(callee.component);

	const in_prop = { ...scope, in_prop: true };
	const given = props(node, callee, in_prop);
	const { children, attribute, snippet, snippets } = content(node, callee, scope);
	if (app.form === 'in place') return in_place(callee, given.passed, snippets, app);

	const [name, which] = reference(
		callee,
		scope,
		node.dynamic && expression(node.dynamic, 'flag', scope)
	);
	const attributes = [
		which,
		...print_props(node, given, in_prop),
		callee.template.recursive && `depth={${pick([1, 0, 2], node.index)}}`,
		node.attach &&
			`{@attach ${probe('attachment', scope)}(${label(scope)} + ${expression(node.attach, 'text', { ...scope, in_function: true })})}`,
		callee.forwards && `on:click={${handler(node.handler, scope)}}`,
		node.tone && `--tone={${expression(node.tone, 'number', scope)}}`,
		...(app.form === 'files'
			? [...callee.captured].map(([name, value]) => `${name}={${value}}`)
			: [])
	];
	const head = [name, ...attributes, attribute].filter(Boolean).join(' ');
	const markup = children ? `<${head}>${children}</${name}>` : `<${head} />`;

	// As the direct child of a tag, a snippet would be a prop.
	return snippet ? `{#if true}${snippet}${markup}{/if}` : markup;
}

/** A template to define in the middle of markup, if one can stand there. */
export function define(template, scope) {
	const { app, owner } = scope;
	// A definition takes on the namespace and the white space rules of its place, and a file cannot.
	const plain = scope.ancestors.every((name) => ['div', 'span', 'em', 'section'].includes(name));
	if (!plain || app.roots.length > 0 || owner.isolated) return;

	owner.has_nested = true;
	const callee = print_template({ ...template, recursive: false }, app, scope);
	callee.definition = app.form === 'templates' ? callee.source : '';
	return callee;
}

export const tags = {
	call(node, scope) {
		// Only templates that are printed already, so that rendering ends. An isolated one sees no others.
		const callable = scope.app.templates.filter(
			({ isolated, size }) => (isolated || !scope.owner.isolated) && size * scope.times <= MAX_SIZE
		);
		const callee = pick(callable.reverse(), node.index >> 1);
		return callee ? tag(node, callee, scope) : fragment(node.children, scope);
	},

	/** A definition in the middle of markup, and its one use. */
	nested(node, scope) {
		const callee = define(node.template, scope);
		if (!callee) return fragment(node.children, scope);

		// As the direct child of a tag, a definition would be a prop.
		return `{#if true}${callee.definition}${tag(node, callee, scope)}{/if}`;
	},

	outlet(node, scope) {
		const { owner } = scope;
		if (!owner.template || owner.template.animated || (scope.in_snippet && !owner.template.slots))
			return fragment(node.children, scope);

		const slot = node.named ? 'side' : 'children';
		owner.outlets[slot] = (owner.outlets[slot] ?? 0) + scope.times;
		const argument = node.value && expression(node.value, 'text', scope);
		if (argument && !node.named) owner.passes_argument = true;
		const fallback = node.index % 3 === 1 ? fragment(node.children, scope) : '';

		if (owner.template.slots && scope.app.form !== 'in place') {
			const head = ['slot', node.named && 'name="side"', argument && `entry={${argument}}`];
			const outlet = `<${head.filter(Boolean).join(' ')}>${fallback}</slot>`;
			return node.index % 6 === 5 && !scope.app.movable
				? `{#if $$slots.${node.named ? 'side' : 'default'}}${outlet}{/if}`
				: outlet;
		}

		const snippet = spell(slot, scope, true);
		if (!fallback) return `{@render ${snippet}?.(${argument ?? ''})}`;
		return `{#if ${snippet}}{@render ${snippet}(${argument ?? ''})}{:else}${fallback}{/if}`;
	}
};
