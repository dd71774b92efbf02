import { expression, label, probe, sees_host } from './expressions.js';
import { head } from './head.js';
import { body } from './markup.js';
import { choose_name, create_owner, declare, pick, spell } from './scope.js';
import { imports, options, script, style } from './sections.js';
import { use_state } from './state.js';
import { reference } from './tags.js';
import { literal, LITERALS } from './values.js';

/** The statements that set a template up. In legacy mode only a script can hold them. */
function setup(template, scope) {
	const { app, owner } = scope;
	if (app.legacy && !owner.isolated) return [];

	const statements = [
		template.provides && `const provided = ${probe('setContext', scope)}('key', ${label(scope)})`,
		template.lifecycle && `const tracked = ${probe('lifecycle', scope)}(${label(scope)})`
	];

	const is_free = (name) => !owner.variables.has(name) && !owner.free.has(name);

	if (template.identified && !app.legacy) {
		statements.push('const uid = $props.id()');
		owner.variables.set('uid', { name: 'uid', type: 'text' });
	}

	if (template.subscribes) {
		const name = choose_name(template.subscribes.name, is_free);
		const initial = literal('text', template.subscribes.kind);
		statements.push(`const ${name} = ${probe('noted_store', scope)}(${label(scope)}, ${initial})`);
		owner.variables.set(name, { name, type: 'store', is_declared: true });
	}

	for (const { kind = 0, name: index, value } of app.legacy ? [] : (template.declarations ?? [])) {
		const name = choose_name(index, is_free);
		const initial = expression(value, 'text', declare(scope, { name }));
		const variable = spell(name, scope);
		const forms = [
			`let ${variable} = $state(${initial})`,
			`const ${variable} = $derived(${initial})`,
			`const ${variable} = ${initial}`
		];
		statements.push(pick(forms, kind));
		owner.variables.set(name, { name, type: 'text', writable: kind % 3 === 0 });
	}

	// A template with no script has these as effect tags.
	for (const { kind = 0, value } of app.legacy ? [] : (template.effects ?? [])) {
		const shown = expression(value, 'text', { ...scope, in_function: true, in_handler: true });
		const [log, name] = [probe('log', scope), label(scope)];
		const run = `${log}(${name}, ${shown}, ${probe('read_page', scope)}())`;
		const rune = pick(['$effect.pre', '$effect'], kind);
		const effect = `${rune}(() => { ${run}; return () => ${log}(${name}, 'ended'); })`;
		statements.push(effect);
	}

	return statements.filter(Boolean);
}

function recursion(scope) {
	const { app, owner } = scope;
	const props = [...owner.variables.values()]
		.filter(({ prop }) => prop)
		.map(({ name }) => `{${name}}`);
	const self =
		app.form === 'templates' && !owner.isolated ? reference(owner, scope) : ['svelte:self'];
	owner.size *= 3;
	return `{#if depth > 0}<${[...self, ...props].join(' ')} depth={depth - 1} />{/if}`;
}

/** The default of a prop: a constant, a call, an earlier prop, or `state`, which is the host's. */
function default_value({ type }, index, earlier, state, scope) {
	const constant = literal(type, index);
	const forms = [
		() => constant,
		() => constant,
		() => `${probe('note', scope)}(${label(scope)}, ${constant})`,
		() => earlier.find((prop) => prop.type === type)?.name ?? constant,
		() => (type === 'text' && state) || constant
	];
	return pick(forms, scope.app.legacy ? 0 : index >> 1)();
}

/** Every prop as `{ name, fallback, writable }`. */
function list_props(scope, state) {
	const { app, owner } = scope;
	const { template } = owner;
	const props = [...owner.variables.values()].filter(({ prop }) => prop);

	props.forEach((prop, i) => {
		const index = template.defaults + i;
		if (owner.can_bind && index % 3 > 0 && LITERALS[prop.type])
			prop.fallback = default_value(prop, index, props.slice(0, i), state, scope);
	});

	const names = [
		...(template.slots ? [] : Object.keys(owner.outlets)),
		...(template.recursive ? ['depth'] : []),
		...(app.form === 'files' ? owner.captured.keys() : [])
	];
	return [...props, ...names.map((name) => ({ name }))];
}

function declare_props(props, owner, { legacy }) {
	if (legacy) return props.map(({ name, fallback }) => `export let ${name} = ${fallback}`);

	const entries = props.map(({ name, fallback, writable }) => {
		const initial = writable ? `$bindable(${fallback ?? ''})` : fallback;
		return initial ? `${name} = ${initial}` : name;
	});
	if (owner.has_rest) entries.push('...rest');
	return entries.length > 0 ? [`let { ${entries.join(', ')} } = $props()`] : [];
}

/** Prints a template as a definition, as a file or as markup. `outer` is the scope around a nested one. */
export function print_template(template, app, outer) {
	const number = app.definitions.length;
	const isolated = template.form === 'isolated' && !outer;
	const owner = create_owner({
		template,
		number,
		outer,
		isolated,
		component: `Part${number}`,
		name: template.lowercase ? `part-${number}` : `Part${number}`,
		// One file cannot mix `on:click` with `onclick`.
		directives: app.legacy || (template.directives && !app.movable),
		/** Whether it has `$props()` or `export let`. `let:` cannot declare defaults or bindings. */
		can_bind: isolated || (template.form === 'props' && !app.legacy)
	});
	app.definitions.push(owner);

	const scope = { app, owner, locals: [], ancestors: [], times: 1 };
	// Ahead of the markup, which must not declare the same name.
	const has_state_default = owner.can_bind && sees_host(scope) && template.defaults % 4 === 0;
	const state = has_state_default && use_state(template.defaults, 'text', scope);
	const statements = setup(template, scope);
	const in_head = head(template.head, scope);

	// The constant shares a scope with the props, and must be a `{@const}` to need a block in a file.
	const constant = template.constant && { ...template.constant, kind: template.constant.kind % 2 };
	let markup = body({ constant, children: template.body }, scope, [
		...owner.variables.keys(),
		...owner.free
	]);
	if (template.recursive) markup += recursion(scope);
	if (constant && (isolated || app.form === 'files')) markup = `{#if true}${markup}{/if}`;
	markup = in_head + markup + style(template.style, number + 1, owner.has_nested);

	const props = list_props(scope, state);
	const declarations = [...declare_props(props, owner, app), ...statements];
	const define = (attributes, head) =>
		`<svelte:template name="${owner.name}"${attributes}>${head}${markup}</svelte:template>`;
	const tags = (statements) => statements.map((statement) => `{${statement}}`).join('');

	if (app.form === 'in place') {
		owner.source = tags(statements) + markup;
	} else if (app.form === 'files') {
		// Without a context a file has its parent's mode in production. The call gives it one.
		const context = `${probe('keep_context', scope)}()`;
		owner.source =
			options(app) + script([...imports(owner.imports, app), context, ...declarations]) + markup;
	} else if (isolated) {
		owner.source = define(' isolated', options(app) + script(declarations));
	} else if (owner.can_bind) {
		owner.source = define('', tags(declarations));
	} else {
		owner.source = define(props.map(({ name }) => ` let:${name}`).join(''), tags(statements));
	}

	return owner;
}
