import { head } from './head.js';
import { fragment } from './markup.js';
import { create_owner, pick } from './scope.js';
import { imports, options, script, style } from './sections.js';
import { declare_state, print_changes } from './state.js';
import { print_template } from './templates.js';
import { declare_awaited } from './variables.js';

/** The host, and the templates that it renders. Compiling the others would only take time. */
function find_used(host, { definitions }) {
	const used = new Set([host]);
	for (const { imports } of used) {
		for (const each of definitions) if (imports.has(each.component)) used.add(each);
	}
	return used;
}

function create_app(program, form, captured) {
	const { legacy = false, movable = false, homes } = program;
	const data = JSON.stringify(program);
	return {
		form,
		legacy,
		movable,
		homes,
		captured,
		async: Boolean(program.async && !legacy),
		state: new Map(),
		stores: new Set(),
		/** The statements of the host's script that are not state, by the name that they declare. */
		variables: new Map(),
		labels: 0,
		/** Whether a template has a block around it in some form, which local transitions notice. */
		adds_blocks: movable || program.templates.some(({ constant }) => constant),
		/** The top-level templates that are printed so far, and all of them. */
		templates: [],
		definitions: [],
		/** The elements that belong in the program's tables and SVG. */
		roots: [
			data.includes('"table"') ? ['tr', 'td'] : [],
			data.includes('"svg"') ? ['g', 'text'] : []
		].flat()
	};
}

function print_app(program, form, captured) {
	const app = create_app(program, form, captured);
	const owner = create_owner({ number: 'host', directives: app.legacy });
	const scope = { app, owner, locals: [], ancestors: [], times: 1 };

	const awaited = declare_awaited(program.awaited, scope);
	for (const template of program.templates) app.templates.push(print_template(template, app));

	const markup =
		head(program.head, scope) + fragment(program.body, scope) + style(program.style, 9, true);
	const changes = print_changes(program.steps, scope);

	const used = find_used(owner, app);
	const names = [...(form === 'files' ? [owner] : used)].flatMap((each) => [...each.imports]);
	const state = declare_state(app);

	// Unless it awaits, the script calls nothing, so that its markup decides whether the host has a context.
	const statements = [
		...imports(new Set(names), app),
		...state.instance,
		`const steps = [${changes.join(', ')}]`,
		...awaited,
		...app.variables.values()
	];

	const listener = `<svelte:window ${app.legacy ? 'on:step' : 'onstep'}={({ detail }) => steps[detail]?.()} />\n`;
	const definitions = app.templates
		.filter((each) => form === 'templates' && used.has(each))
		.map(({ source }) => `${source}\n`);

	const files = {
		'Main.svelte': [
			options(app),
			script(state.module, 'script module'),
			script(statements),
			listener,
			...definitions,
			markup
		].join(''),
		'host.svelte.js': state.imported.map((statement) => `${statement};\n`).join('')
	};
	if (form !== 'files') return files;
	if ([...used].some(({ exceeds_file }) => exceeds_file)) return;

	for (const { component, source } of [...used].slice(1)) files[`${component}.svelte`] = source;
	return files;
}

/**
 * The sources of a program in each form: with `templates`, with `files` in their place, and with
 * their markup `in place`. A form is absent if the program has no equal in it.
 */
export function print(program) {
	const captured = new Set();
	const templates = print_app(program, 'templates', captured);
	const [same, other] = program.legacy ? ['Legacy', 'Runes'] : ['Runes', 'Legacy'];
	const parent =
		program.parent === undefined
			? undefined
			: pick(program.movable ? [same] : [other, other, same], program.parent);

	return {
		templates,
		files: print_app(program, 'files', captured),
		'in place': program.movable ? print_app(program, 'in place', captured) : undefined,
		entry: parent ? `${parent}Parent.svelte` : 'Main.svelte'
	};
}
