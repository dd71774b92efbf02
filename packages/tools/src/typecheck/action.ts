// svelte2tsx converts an action as a component with an element named `target`. These edits give
// both their true types.
import type * as TypeScript from 'typescript';
import {
	CREATE_ACTION_TYPE,
	declare_action_types,
	generic_action_type,
	target_attributes
} from '#shared/action-types';
import { unmapped, type Edit, type Mapped, type Part } from '#shared/mapped';
import { find_made } from './made-text.ts';
import { declare_helper, PREFIX } from './names.ts';
import { unsupported } from './official.ts';
import { parse_script } from './scripts.ts';

const CREATE_ACTION = `${PREFIX}action`;
const CREATE_TARGET = `${PREFIX}target`;
const BOUND_TARGET = `${PREFIX}bound_target`;

const HTML_ELEMENT = 'globalThis.HTMLElement';

/** The element is an `HTMLElement`, unless a handler or an attachment asks for a more special one. */
const NODE = `Node extends globalThis.Element = ${HTML_ELEMENT}`;
const ATTRIBUTES = target_attributes(`${HTML_ELEMENT} & Node`);

const CREATE_TARGET_TYPE = `{
	<${NODE}>(tag: 'target', attributes: ${ATTRIBUTES}): ${HTML_ELEMENT};
	<More, ${NODE}>(tag: 'target', actions: More, attributes: ${ATTRIBUTES} & More): ${HTML_ELEMENT};
}`.replaceAll(/\s+/g, ' ');

/** Only the author knows which element it is, so `bind:this` takes a variable for any of them. */
const BOUND_TARGET_TYPE = `<Node extends EventTarget | null | undefined = ${HTML_ELEMENT}>(target: unknown) => Node`;

export function declare_action_helpers(is_ts: boolean): string {
	return [
		declare_action_types(is_ts),
		declare_helper(CREATE_ACTION, CREATE_ACTION_TYPE, is_ts),
		declare_helper(CREATE_TARGET, CREATE_TARGET_TYPE, is_ts),
		declare_helper(BOUND_TARGET, BOUND_TARGET_TYPE, is_ts)
	].join('\n');
}

/** The type of a generic action, from the type that svelte2tsx has given the component. */
function generic_type(code: Mapped, from: number): string | undefined {
	const [start] = find_made(code, 'new <', from);
	if (start === undefined) return;

	const end = code.text.indexOf(">(options: import('svelte')", start);
	// The generated list also has the parameters that a `$$Generic` declares.
	const list = code.text.slice(start + 'new <'.length, end);
	const [declaration] = parse_script(`function f<${list}>() {}`).statements;
	const parameters = (declaration as TypeScript.FunctionDeclaration).typeParameters ?? [];
	return generic_action_type(
		parameters.map((node) => ({ name: node.name.text, text: node.getText() })),
		(type_arguments) => `ReturnType<__sveltets_Render${type_arguments}['props']>`
	);
}

export function to_action(code: Mapped): Edit[] {
	const edits: Edit[] = [];

	function replace(needle: string, part: string, text: Part, from = 0) {
		for (const at of find_made(code, needle, from)) {
			const start = at + needle.indexOf(part);
			edits.push({ start, end: start + part.length, parts: [text] });
		}
	}

	replace('svelteHTML.createElement("target"', 'svelteHTML.createElement', CREATE_TARGET);
	// `bind:this={node}` and `bind:this={get, set}`
	replace(' = $$_target0;', '$$_target0', `${BOUND_TARGET}($$_target0)`);
	replace(')($$_target0);', '$$_target0', `${BOUND_TARGET}($$_target0)`);

	const tail = find_made(code, '\nreturn { props: ').at(-1);
	if (tail === undefined) throw unsupported('the end of a component');

	const generic = generic_type(code, tail);
	if (generic) {
		replace(': $$IsomorphicComponent =', '$$IsomorphicComponent', unmapped(generic), tail);
		replace('@type {$$IsomorphicComponent}', '$$IsomorphicComponent', unmapped(generic), tail);
	}
	for (const create of ['__sveltets_2_fn_component', '__sveltets_2_isomorphic_component']) {
		replace(`${create}(`, create, CREATE_ACTION, tail);
	}
	replace('InstanceType<typeof ', 'InstanceType', 'ReturnType', tail);
	return edits;
}
