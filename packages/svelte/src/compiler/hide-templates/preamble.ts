// Scripts use and export templates, and no node declares a variable for them. But svelte2tsx writes
// the `@component` comment out at the top level of the module, where we can step out of it.
import type { AST } from 'svelte/compiler';
import {
	action_type,
	CREATE_ACTION_TYPE,
	declare_action_types,
	generic_action_type,
	action_signatures,
	target_attributes
} from '../../../../shared/src/action-types.ts';
import { component_type, props_type } from './component-type.ts';
import { generics_of_script, type_parameters } from '../utils/generics.ts';
import type { MarkupNames } from './markup-names.ts';

/** Takes what `any` takes, and also types the parameters of a callback, which `any` does not. */
const LOOSE = `((...args: any[]) => $$Loose) | { [key: string]: $$Loose } | {} | null | undefined`;
const LOOSE_ACTION = `(...args: $$Loose[]) => { (): void; update(parameters?: $$Loose): void; destroy(): void }`;

const ATTRIBUTES = `(svelteHTML.IntrinsicElements & { target: ${target_attributes('any')} })[Tag]`;

/** The global through which svelte2tsx types elements, taught about `<target>`. */
const HTML = `Omit<typeof globalThis.svelteHTML, 'createElement'> & {
	createElement<Tag extends string>(tag: Tag, attributes: ${ATTRIBUTES}): any;
	createElement<Tag extends string, More>(tag: Tag, actions: More, attributes: ${ATTRIBUTES} & More): any;
}`;

/** `<script module>` comes first, and must not seem to read the variable before it has a value. */
function variable(name: string, type: string, is_ts: boolean, keyword = ''): string {
	if (is_ts) return `${keyword}declare var ${name}: ${type};`;

	return type === LOOSE_ACTION
		? `/** @type {${type}} */ ${keyword}function ${name}(...args) { return __sveltets_2_any(args); }`
		: `/** @type {${type}} */ ${keyword}var ${name} = __sveltets_2_any();`;
}

/** The export of an action, with the props that its markup declares. */
function export_action(source: string, node: AST.InlineTemplate, name: string): string[] {
	const generics = type_parameters(node.generics);
	const props = `$$Props_${name}`;
	// An alias has no `const` parameters.
	const parameters = generics.map(({ text }) => text.replace(/^const\s+/, ''));
	const [list, type] =
		generics.length > 0
			? [`<${parameters.join(', ')}>`, generic_action_type(generics, (types) => props + types)]
			: ['', action_type(props)];

	return [
		`type ${props}${list} = ${props_type(source, node)};`,
		variable(`$$export_${name}`, type, true),
		`export { $$export_${name} as ${name} };`
	];
}

function declare_constant(
	source: string,
	name: string,
	node: AST.InlineTemplate,
	{ is_top, is_ts }: { is_top: boolean; is_ts: boolean }
): string[] {
	const keyword = is_top && node.exported ? 'export ' : '';
	const is_typed = is_top && is_ts && !node.isolated;
	if (!node.action) {
		return [variable(name, is_typed ? component_type(source, node) : 'any', is_ts, keyword)];
	}

	// Its uses in this file stay visible. There, the type of its props may be one of the instance
	// script, which we cannot name here, or an inner action may hide it.
	return is_typed && node.exported
		? [variable(name, LOOSE_ACTION, is_ts), ...export_action(source, node, name)]
		: [variable(name, LOOSE_ACTION, is_ts, keyword)];
}

/** For a file that is an action, shadows the globals by which svelte2tsx makes it a component. */
function retype_file(script: AST.Script, is_ts: boolean): string[] {
	const code = [
		variable('__sveltets_2_fn_component', CREATE_ACTION_TYPE, is_ts),
		variable('__sveltets_2_isomorphic_component', CREATE_ACTION_TYPE, is_ts),
		variable('svelteHTML', HTML, is_ts)
	];
	if (!is_ts) return code;

	// For a generic component, and for a legacy one in a `.d.ts`, svelte2tsx declares an interface.
	// The signatures of a second declaration are tried first.
	const generics = type_parameters(generics_of_script(script));
	const props_of = (types: string) => `ReturnType<__sveltets_Render${types}['props']>`;
	return [
		...code,
		generics.length > 0
			? `interface $$IsomorphicComponent { ${action_signatures(generics, props_of, true)} }`
			: `interface $$__sveltets_2_IsomorphicComponent<Props, Events, Slots, Exports, Bindings> {
				${action_signatures([], () => 'Props', true)}
			}`
	];
}

/** The text of a comment that declares what the hidden markup would. */
export function preamble(
	source: string,
	{ constants, top_level, types }: MarkupNames,
	action_script: AST.Script | null,
	is_ts: boolean,
	documentation: string
): string {
	const code = [...constants].flatMap(([name, node]) =>
		declare_constant(source, name, node, { is_top: top_level.has(node), is_ts })
	);
	if (is_ts && types.length > 0) code.push(`type $$UsedInTemplates = [${types.join(', ')}];`);

	if (action_script) code.push(...retype_file(action_script, is_ts));
	if (action_script || [...constants.values()].some(({ action }) => action)) {
		const loose = is_ts ? `type $$Loose = ${LOOSE};` : `/** @typedef {${LOOSE}} $$Loose */;`;
		code.push(declare_action_types(is_ts), loose);
	}

	// After `\n`, svelte2tsx would put an asterisk. The host's own comment must begin a line.
	const text = code.join('\n').replaceAll(/\r?\n/g, '\r');
	return `@component */ ${text}\r/** ${documentation.replace('@component', '').trim()}`;
}
