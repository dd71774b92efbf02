// The form `in place`: each tag gives way to its template's markup, for stock Svelte to compile.
//
// The markup stands in `{#if true}`, which trims white space and has an effect, as a template does.
// Its variables carry the template's number (see `spell`), so that no name is hidden by the move.

/** What Svelte passes to a component as it is, with no derived between: `row.label`, `'x'` or `3`. */
const DIRECT = /^([\w$.]+|'[^']*')$/;
/** In legacy mode the component puts a derived there itself. */
const DIRECT_IN_LEGACY = /^('[^']*'|\d+)$/;

/** The name of a template's prop, or of the snippet that holds its content. */
export const prop_name = (name, { number }) => `${name}_of_${number}`;

/** `passed` has the expression of each prop, and `snippets` the `[parameter, markup]` of each slot. */
export function in_place(callee, passed, snippets, { legacy }) {
	let markup = callee.source;
	let declarations = '';

	const props = [...callee.variables.values()].filter(({ prop }) => prop).map(({ name }) => name);
	for (const name of [...props, ...Object.keys(callee.outlets)]) {
		const variable = prop_name(name, callee);
		const value = passed.get(name) ?? 'undefined';

		if (snippets[name]) {
			const [parameter, content] = snippets[name];
			declarations += `{#snippet ${variable}(${parameter})}${content}{/snippet}`;
		} else if ((legacy ? DIRECT_IN_LEGACY : DIRECT).test(value)) {
			markup = markup.replaceAll(new RegExp(`\\b${variable}\\b`, 'g'), () => `(${value})`);
		} else {
			declarations += `{@const ${variable} = ${value}}`;
		}
	}

	// An element with `animate:` must be the child of the each block.
	return callee.template.animated
		? declarations + markup
		: `{#if true}${declarations}${markup}{/if}`;
}
