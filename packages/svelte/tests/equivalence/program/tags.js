import { spread_rest } from './elements.js';
import { expression, handler, label, probe, target } from './expressions.js';
import { body, fragment } from './markup.js';
import { choose_name, declare, pick } from './scope.js';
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
	['data-x', 'any']
];

function props(node, callee, outer) {
	const scope = { ...outer, in_prop: true };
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

/** The content of a tag, the attribute that it needs, and a snippet that is declared beside the tag. */
function content(node, callee, outer) {
	const name = choose_name(node.name);
	const { slots } = callee.template;
	const scope = (slot) => ({
		...outer,
		ancestors: [],
		times: outer.times * (callee.outlets[slot] ?? 1)
	});
	const with_argument = (slot) => declare(scope(slot), { name, type: 'text' });

	let side = '';
	if (node.side && callee.outlets.side) {
		// In `{#snippet side()}`, the name no longer means the prop of the template around it.
		const markup = fragment(node.side, { ...with_argument('side'), in_snippet: true });
		side = slots
			? `<svelte:fragment slot="side" let:entry={${name}}>${markup}</svelte:fragment>`
			: `{#snippet side(${name})}${markup}{/snippet}`;
	}

	if (!node.children?.length || (!callee.outlets.children && node.index % 8 !== 7)) return [side];
	if (node.apart && !slots) {
		const snippet = `content${outer.app.labels++}`;
		const markup = body(node, { ...with_argument('children'), in_snippet: true }, [name]);
		return [side, `children={${snippet}}`, `{#snippet ${snippet}(${name})}${markup}{/snippet}`];
	}

	// The other content of the tag must not see the constant.
	const block = side ? { children: node.children } : node;
	if (!callee.passes_argument) return [side + body(block, scope('children'))];
	if (slots) return [side + body(block, with_argument('children'), [name]), `let:entry={${name}}`];

	const markup = body(node, { ...with_argument('children'), in_snippet: true }, [name]);
	return [`${side}{#snippet children(${name})}${markup}{/snippet}`];
}

export function reference(callee, { app }, test) {
	const value = app.inline && callee.template.lowercase ? `'${callee.name}'` : callee.component;
	if (test) return ['svelte:component', `this={${test} ? ${value} : null}`];
	return value === callee.component ? [value] : ['svelte:component', `this="${callee.name}"`];
}

function tag(node, callee, scope) {
	const { app, owner } = scope;
	owner.size += callee.size * scope.times;
	owner.imports.add(callee.component);

	const [name, which] = reference(
		callee,
		scope,
		node.dynamic && expression(node.dynamic, 'flag', scope)
	);
	const attributes = [
		which,
		...props(node, callee, scope),
		callee.template.recursive && `depth={${pick([1, 0, 2], node.index)}}`,
		node.attach &&
			`{@attach ${probe('attachment', scope)}(${label(scope)} + ${expression(node.attach, 'text', scope)})}`,
		callee.forwards && `on:click={${handler(node.handler, scope)}}`,
		node.tone && `--tone={${expression(node.tone, 'number', scope)}}`,
		...(app.inline ? [] : [...callee.captured].map(([name, value]) => `${name}={${value}}`))
	];
	const [children, attribute, snippet] = content(node, callee, scope);
	const head = [name, ...attributes, attribute].filter(Boolean).join(' ');
	const markup = children ? `<${head}>${children}</${name}>` : `<${head} />`;

	// As the direct child of a tag, a snippet would be a prop.
	return snippet ? `{#if true}${snippet}${markup}{/if}` : markup;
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
		// A definition takes on the namespace and the white space rules of its place, and a file cannot.
		const plain = scope.ancestors.every((name) => ['div', 'span', 'em', 'section'].includes(name));
		if (!plain || scope.app.roots.length > 0 || scope.owner.isolated)
			return fragment(node.children, scope);

		scope.owner.has_nested = true;
		const callee = print_template({ ...node.template, recursive: false }, scope.app, scope);
		// As the direct child of a tag, a definition would be a prop.
		return `{#if true}${scope.app.inline ? callee.source : ''}${tag(node, callee, scope)}{/if}`;
	},

	outlet(node, scope) {
		const { owner } = scope;
		if (!owner.template || (scope.in_snippet && !owner.template.slots))
			return fragment(node.children, scope);

		const slot = node.named ? 'side' : 'children';
		owner.outlets[slot] = (owner.outlets[slot] ?? 0) + scope.times;
		const argument = node.value && expression(node.value, 'text', scope);
		if (argument && !node.named) owner.passes_argument = true;
		const fallback = node.index % 3 === 1 ? fragment(node.children, scope) : '';

		if (owner.template.slots) {
			const head = ['slot', node.named && 'name="side"', argument && `entry={${argument}}`];
			const outlet = `<${head.filter(Boolean).join(' ')}>${fallback}</slot>`;
			return node.index % 6 === 5
				? `{#if $$slots.${node.named ? 'side' : 'default'}}${outlet}{/if}`
				: outlet;
		}

		if (!fallback) return `{@render ${slot}?.(${argument ?? ''})}`;
		return `{#if ${slot}}{@render ${slot}(${argument ?? ''})}{:else}${fallback}{/if}`;
	}
};
