import { parse } from 'acorn';

/** The deprecation warnings that a file gets and a template does not. */
export const DROPPED = [
	'slot_element_deprecated',
	'slots_deprecated',
	'svelte_component_deprecated'
];

/** The warnings as a user reads them, with their lines moved up by `lines`. */
export function warnings_of({ warnings }, lines = 0) {
	const at = (place) => place && `${place.line - lines}:${place.column}`;
	return warnings.map(({ code, message, start, end }) => ({
		code,
		message,
		start: at(start),
		end: at(end)
	}));
}

/** Throws unless the output is JavaScript, which the compiler does not check for itself. */
export function check_syntax({ js }) {
	parse(js.code, { ecmaVersion: 'latest', sourceType: 'module' });
}
