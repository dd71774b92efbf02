import { fragment } from './markup.js';
import { create_owner, pick, read_state } from './scope.js';
import { imports, options, script, style } from './sections.js';
import { print_template } from './templates.js';
import { change, literal } from './values.js';

const initial = ({ type, index }) => literal(type === 'selection' ? 'record' : type, index);

/** The statements of each step that changes the host's state. */
function print_changes(steps, scope) {
	const { app, owner } = scope;
	const variables = [
		...[...app.state.values()]
			.filter(({ type }) => type !== 'node')
			.map(({ name, type }) => [read_state(name, scope), type]),
		...[...app.stores].map((name) => [`$${name}`, 'text'])
	];
	for (const name of app.stores) owner.imports.add(name);

	return steps.map(({ kind, target, index = 0 }) => {
		if (kind !== 'set' || variables.length === 0) return 'null';
		const chosen = target === undefined ? variables : [pick(variables, target)];
		return `() => { ${chosen.map(([x, type], i) => change(x, type, index + i, app.legacy)).join('; ')} }`;
	});
}

/** The state that templates capture, for files to import. */
function print_shared(variables, legacy) {
	if (!legacy) {
		return `export const host = $state({ ${variables.map((each) => `${each.name}: ${initial(each)}`).join(', ')} });`;
	}
	const stores = variables.map(
		(each) => `export const host_${each.name} = writable(${initial(each)});`
	);
	return [`import { writable } from 'svelte/store';`, ...stores].join('\n');
}

/** The host, and the templates that it renders. Compiling the others would only take time. */
function find_used(host, { definitions }) {
	const used = new Set([host]);
	for (const { imports } of used) {
		for (const each of definitions) if (imports.has(each.component)) used.add(each);
	}
	return used;
}

function print_app(program, inline, captured) {
	const { legacy = false } = program;
	const data = JSON.stringify(program);
	const app = {
		inline,
		legacy,
		captured,
		state: new Map(),
		stores: new Set(),
		labels: 0,
		has_constant: program.templates.some(({ constant }) => constant),
		/** The top-level templates that are printed so far, and all of them. */
		templates: [],
		definitions: [],
		/** The elements that belong in the program's tables and SVG. */
		roots: [
			data.includes('"table"') ? ['tr', 'td'] : [],
			data.includes('"svg"') ? ['g', 'text'] : []
		].flat()
	};

	for (const template of program.templates) app.templates.push(print_template(template, app));

	const owner = create_owner({ directives: legacy });
	const scope = { app, owner, locals: [], ancestors: [], times: 1 };
	const markup = fragment(program.body, scope) + style(program.style, 9, true);
	const changes = print_changes(program.steps, scope);

	const variables = [...app.state.values()];
	const is_shared = ({ name }) => !inline && captured.has(name);
	const used = find_used(owner, app);
	const names = [...(inline ? used : [owner])].flatMap((each) => [...each.imports]);

	// The script calls nothing, so that only its markup decides whether the host has a context.
	const statements = [
		...imports(new Set(names), app),
		...variables
			.filter((variable) => !is_shared(variable))
			.map((each) => `let ${each.name} = ${legacy ? initial(each) : `$state(${initial(each)})`}`),
		`const steps = [${changes.join(', ')}]`
	];

	// Svelte writes state that is never assigned ahead of the rest, which a range or a select can
	// show. What files share is always reactive, so it has to be here too.
	const assignments = variables.flatMap(({ name }) => (captured.has(name) ? `${name} = _;` : []));
	if (inline && assignments.length > 0)
		statements.push(`function assign(_) { ${assignments.join(' ')} }`);

	const listener = `<svelte:window ${legacy ? 'on:step' : 'onstep'}={({ detail }) => steps[detail]?.()} />\n`;
	const definitions = inline
		? app.templates
				.filter((each) => used.has(each))
				.map(({ source }) => `${source}\n`)
				.join('')
		: '';

	const files = {
		'Main.svelte': options(app) + script(statements) + listener + definitions + markup
	};
	if (inline) return files;

	for (const { component, source } of [...used].slice(1)) files[`${component}.svelte`] = source;
	return { ...files, 'host.svelte.js': print_shared(variables.filter(is_shared), legacy) };
}

/** The sources of a program, with its components as `templates` and as `files`. */
export function print(program) {
	const captured = new Set();
	const templates = print_app(program, true, captured);
	const [same, other] = program.legacy ? ['Legacy', 'Runes'] : ['Runes', 'Legacy'];
	const parent =
		program.parent === undefined ? undefined : pick([other, other, same], program.parent);

	return {
		templates,
		files: print_app(program, false, captured),
		entry: parent ? `${parent}Parent.svelte` : 'Main.svelte'
	};
}
