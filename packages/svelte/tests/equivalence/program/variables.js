// Variables of the host's script that are not state.
import { expression, label, probe } from './expressions.js';
import { pick } from './scope.js';

// Only the first is a constant, though each starts as a literal.
const PLAIN = [
	(x) => `const ${x} = 'a&amp;'`,
	(x) => `let ${x} = 'none'; for (${x} of ['a', 'b']) continue`,
	(x) => `let ${x} = 'none'; for (${x} in { a: 1 }) continue`,
	(x) => `let ${x} = 'none'; [${x}] = ['a']`,
	(x) => `let ${x} = 'none'; for ({ length: ${x} } of ['ab']) continue`,
	(x) => `let ${x} = 1; ${x}++`
];

/** A variable that has its last value before the markup renders. */
export function plain_variable({ index = 0 }, { app, owner, in_prop }) {
	// Stock Svelte takes some of these for constants where its own markup shows them.
	if (owner.template || !in_prop || app.movable) return;

	const name = `plain${index % PLAIN.length}`;
	app.variables.set(name, pick(PLAIN, index)(name));
	return name;
}

/** The statements that declare `ready` and `loaded`, a text and a list that the script awaits. */
export function declare_awaited(value, scope) {
	if (!value || !scope.app.async) return [];

	const awaited = (type) =>
		`$derived(await ${probe('later', scope)}(${label(scope)}, ${expression({ ...value, form: 'plain' }, type, scope)}))`;
	const statements = [`const ready = ${awaited('text')}`, `const loaded = ${awaited('rows')}`];
	scope.app.awaited = { text: 'ready', rows: 'loaded' };
	return statements;
}

/** `ready` or `loaded`, if the script has them. */
export function awaited_variable(type, { app, owner }) {
	const name = !owner.isolated && app.awaited?.[type];
	if (name && owner.template) owner.exceeds_file = true;
	return name;
}
