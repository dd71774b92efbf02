/**
 * Prints generated markup. The scope holds the program, the `component` whose body this is and its
 * `position`, the `variables` in reach, a counter for labels, and whether components are `inline`.
 */
export function print_fragment(nodes, scope) {
	return nodes.map((node) => markup[node.type](node, scope)).join('');
}

export function name_of(component, position) {
	return component.lowercase ? `part-${position}` : `Part${position}`;
}

/** Whether a component has a bindable `value`, which `let:` cannot declare. */
export function is_bindable({ form }, mode) {
	return form === 'isolated' || (form === 'props' && mode === 'runes');
}

const pick = (list, index) => list[index % list.length];
const declare = (scope, name) => ({ ...scope, variables: [name, ...scope.variables] });

function print(node, scope) {
	switch (node.type) {
		case 'variable':
			return pick(scope.variables, node.index);
		case 'literal':
			return JSON.stringify(node.value);
		case 'join':
			return `${print(node.left, scope)} + '/' + ${print(node.right, scope)}`;
		case 'choice':
			return `${print(node.test, scope)} ? ${print(node.left, scope)} : ${print(node.right, scope)}`;
		case 'noted':
			return `note(${scope.label()}, ${print(node.argument, scope)})`;
	}
}

const attribute = (name, node, scope) => (node ? ` ${name}={${print(node, scope)}}` : '');

function handler(kind, scope) {
	const [first] = scope.variables;
	if (kind === 'callback' && scope.component) return 'onpick';
	if (kind === 'write') return `() => (${scope.writable} += '+')`;
	return `() => console.log('click', ${scope.label()}, ${first})`;
}

function with_constant({ name, expression }, children, scope) {
	const others = { ...scope, variables: scope.variables.filter((each) => each !== name) };
	const body = print_fragment(children, declare(scope, name));
	return `{@const ${name} = ${print(expression, others)}}${body}`;
}

function default_content({ children, constant, named }, scope) {
	if (!children) return '';

	// The other content of the tag must not see the constant.
	if (constant && !named) return with_constant(constant, children, scope);
	return print_fragment(children, scope);
}

function content(node, target, scope) {
	const children = default_content(node, scope);
	if (!node.named) return children;

	const named = print_fragment(node.named, { ...declare(scope, 'item'), in_side: true });
	return target.slots
		? `<svelte:fragment slot="side" let:item>${named}</svelte:fragment>${children}`
		: `{#snippet side(item)}${named}{/snippet}${children}`;
}

const markup = {
	text: (node) => node.data,
	expression: (node, scope) => `{${print(node.expression, scope)}}`,
	context: () => `{getContext('key')}`,
	input: (_, scope) => `<input bind:value={${scope.writable}} />`,

	element(node, scope) {
		const event = scope.mode === 'legacy' ? 'on:click' : 'onclick';
		const [first] = scope.variables;
		const attributes = [
			attribute('title', node.title, scope),
			attribute('class:on', node.on, scope),
			node.click && ` data-click ${event}={${handler(node.click, scope)}}`,
			node.effect === 'action' && ` use:action={${scope.label()} + ':' + ${first}}`,
			node.effect === 'attachment' && ` {@attach attachment(${scope.label()}, ${first})}`
		];
		const children = print_fragment(node.children, scope);
		return `<${node.name}${attributes.filter(Boolean).join('')}>${children}</${node.name}>`;
	},

	if(node, scope) {
		const test = print(node.test, scope);
		const otherwise = node.otherwise ? `{:else}${print_fragment(node.otherwise, scope)}` : '';
		return `{#if ${test}}${print_fragment(node.children, scope)}${otherwise}{/if}`;
	},

	each({ name, keyed, children }, scope) {
		const body = print_fragment(children, declare(scope, name));
		return `{#each ${scope.list} as ${name}${keyed ? ` (${name})` : ''}}${body}{/each}`;
	},

	const: (node, scope) => `{#if true}${with_constant(node, node.children, scope)}{/if}`,

	key: ({ expression, children }, scope) =>
		`{#key ${print(expression, scope)}}${print_fragment(children, scope)}{/key}`,

	outlet(node, scope) {
		const fallback = print_fragment(node.fallback, scope);
		if (!scope.component) return fallback;

		const argument = node.named ? print(node.named, scope) : '';
		if (scope.component.slots) {
			return `<slot${node.named ? ` name="side" item={${argument}}` : ''}>${fallback}</slot>`;
		}

		// Inside a snippet of that name, `side` would call itself for ever.
		if (node.named && scope.in_side) return fallback;

		const name = node.named ? 'side' : 'children';
		if (!fallback) return `{@render ${name}?.(${argument})}`;
		return `{#if ${name}}{@render ${name}(${argument})}{:else}${fallback}{/if}`;
	},

	call(node, scope) {
		// Only later components, so that rendering ends.
		const positions = [...scope.components.keys()].slice(scope.position + 1);
		const callable = positions.filter(scope.may_call);
		if (callable.length === 0) return `{${scope.variables[0]}}`;

		const position = pick(callable, node.index);
		const target = scope.components[position];
		const attributes = [
			attribute('a', node.a, scope),
			node.spread && ` {...{ a: ${scope.writable}, b: 'spread' }}`,
			attribute('b', node.b, scope),
			node.callback && ` onpick={${handler('log', scope)}}`,
			node.bind && is_bindable(target, scope.mode) && ` bind:value={${scope.writable}}`
		];

		const name = name_of(target, position);
		let value = scope.inline && target.lowercase ? `'${name}'` : `Part${position}`;
		if (node.via === 'dynamic') value = `${scope.variables.at(-1)} ? ${value} : null`;

		const tag = value === `Part${position}` ? value : 'svelte:component';
		const head = `${tag}${tag === value ? '' : ` this={${value}}`}`;
		return `<${head}${attributes.filter(Boolean).join('')}>${content(node, target, scope)}</${tag}>`;
	}
};
