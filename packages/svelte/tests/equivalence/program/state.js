// The host's state. A variable has its `home` in the instance, in `<script module>` or in an import.
import { choose_name, find, pick, use_outer } from './scope.js';
import { change, literal } from './values.js';

const TAKEN_IN_HOST = ['page', 'theme', 'format', 'String'];
const HOMES = ['import', 'module', 'instance'];

const initial = ({ type, index }) => literal(type === 'selection' ? 'record' : type, index);

/** A state variable of the host. */
export function use_state(index, type, scope) {
	const { state, homes } = scope.app;
	const name = choose_name(
		index,
		(name) =>
			!TAKEN_IN_HOST.includes(name) &&
			!find(name, scope) &&
			(state.get(name)?.type ?? type) === type
	);
	const home = homes === undefined ? 'instance' : pick(HOMES, homes + state.size);
	if (!state.has(name)) state.set(name, { name, type, index, home });
	return read_state(name, scope);
}

/** The record that the host shows while it is not `null`. */
export function selection(scope) {
	scope.app.state.set('selected', { name: 'selected', type: 'selection', home: 'instance' });
	return read_state('selected', scope);
}

/** Files cannot capture, so they import the state that templates capture. */
function home_of({ name, home }, app) {
	return app.form === 'files' && app.captured.has(name) ? 'import' : home;
}

function read_state(name, scope) {
	const { app, owner } = scope;
	use_outer(name, scope);
	if (owner.template) app.captured.add(name);

	// In legacy mode, only a store is reactive outside the instance.
	const home = home_of(app.state.get(name), app);
	if (home === 'instance' || (home === 'module' && !app.legacy)) return name;

	if (home === 'import') owner.imports.add(app.legacy ? `host_${name}` : 'host');
	return app.legacy ? `$host_${name}` : `host.${name}`;
}

/** The function of each step that changes the host's state. */
export function print_changes(steps, scope) {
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

/** The statements that declare the state, for each home. */
export function declare_state(app) {
	const variables = [...app.state.values()];
	const at = (home) => variables.filter((variable) => home_of(variable, app) === home);
	const declare = (each) =>
		`let ${each.name} = ${app.legacy ? initial(each) : `$state(${initial(each)})`}`;

	// Svelte writes state that is never assigned ahead of the rest, which a range or a select can
	// show. A prop, and what files share, is always reactive, so it has to be here too.
	const assigned = [...at('instance'), ...(app.legacy ? [] : at('module'))]
		.filter(({ name }) => app.movable || app.captured.has(name))
		.map(({ name }) => `${name} = _;`);
	const instance = at('instance').map(declare);
	if (assigned.length > 0) instance.push(`function assign(_) { ${assigned.join(' ')} }`);

	if (!app.legacy) {
		const entries = at('import').map((each) => `${each.name}: ${initial(each)}`);
		const imported = [`export const host = $state({ ${entries.join(', ')} })`];
		return { instance, module: at('module').map(declare), imported };
	}

	const stores = (home, keyword) =>
		at(home).flatMap((each, i) => [
			...(i === 0 ? [`import { writable } from 'svelte/store'`] : []),
			`${keyword} host_${each.name} = writable(${initial(each)})`
		]);
	return {
		instance,
		module: stores('module', 'const'),
		imported: stores('import', 'export const')
	};
}
