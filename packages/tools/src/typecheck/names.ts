// The names that we add to generated code. The official tools hide all that begin like theirs.
import type { Markup, Template } from './markup.ts';

export const PREFIX = '__sveltets_';
export const ANY = '__sveltets_2_any()';
export const LOOKUP = `${PREFIX}lookup`;
export const NO_PROPS = `${PREFIX}no_props`;

/** These two enclose what we add to a script only for svelte2tsx to see. */
export const HINTS_START = `/*${PREFIX}hints*/`;
export const HINTS_END = `/*${PREFIX}hints_end*/`;

/** The constant that holds a template, whatever its name. */
export function constant({ templates }: Markup, template: Template): string {
	return `${PREFIX}template_${templates.indexOf(template)}`;
}

/** Stands where the templates of a fragment are to be declared, and is named after the first. */
export function placeholder({ templates }: Markup, first: Template): string {
	return `${PREFIX}place_${templates.indexOf(first)}_`;
}

/** Declares a function of this type for generated code to call. */
export function declare_helper(name: string, type: string, is_ts: boolean): string {
	return is_ts
		? `const ${name}: ${type} = ${ANY};`
		: `/** @type {${type}} */ const ${name} = ${ANY};`;
}

/** After a name, keeps the editor from showing its type there. */
export const NO_HINT = '/*Ωignore_positionΩ*/';

/** Code about which the official tools report nothing. */
export function ignored(code: string): string {
	return `/*Ωignore_startΩ*/${code}/*Ωignore_endΩ*/`;
}
