import { fileURLToPath } from 'node:url';
import { read_files } from '../runner/index.js';
import { is_bindable, name_of, print_fragment } from './markup.js';

const app = read_files(fileURLToPath(new URL('app', import.meta.url)));

const IMPORTS = `import { getContext, setContext } from 'svelte';
import { action, attachment, lifecycle, note } from './probes.js';
import { list, shared, x, y } from './state.svelte.js';`;

// A template captures `host`. A file gets the same object from the module.
const HOST = 'const host = shared;';

function create_scope(program, inline, position) {
	const { mode, components } = program;
	const component = components[position];
	const isolated = component?.form === 'isolated';
	const object = !component || (component.captures && !isolated) ? 'host' : 'shared';
	const state = (key) => (mode === 'legacy' ? `$${key}` : `${object}.${key}`);
	const bindable = component && is_bindable(component, mode);
	let labels = 0;

	return {
		...program,
		inline,
		component,
		position,
		variables: [
			component ? ['a', 'b'] : [],
			bindable ? 'value' : [],
			state('x'),
			state('y')
		].flat(),
		writable: bindable ? 'value' : state('x'),
		list: state('list'),
		label: () => `'${position}.${labels++}'`,
		// An isolated template sees only hoisted ones. Isolated ones are sure to be.
		may_call: (other) => !isolated || components[other].form === 'isolated'
	};
}

function prop_names({ slots }) {
	return slots ? ['a', 'b', 'onpick'] : ['a', 'b', 'onpick', 'children', 'side'];
}

function declare_props(component, mode) {
	const bindable = is_bindable(component, mode);
	const names = prop_names(component);

	if (mode === 'legacy') {
		const props = [...names.map((name) => `${name} = undefined`), bindable ? `value = 'own'` : []];
		return `export let ${props.flat().join(', ')}`;
	}

	return `let { ${[...names, bindable ? `value = $bindable('own')` : []].flat().join(', ')} } = $props()`;
}

/** The statements that set a component up. In legacy mode only a script can hold them. */
function setup({ form, provides, lifecycle }, { mode }, position) {
	if (mode === 'legacy' && form !== 'isolated') return [];

	return [
		provides && `const provided = setContext('key', 'from ${position}')`,
		lifecycle && `const tracked = lifecycle(${position})`
	].filter(Boolean);
}

function body(program, inline, position) {
	const component = program.components[position];
	const markup = print_fragment(component.body, create_scope(program, inline, position));
	const style = `<style>span { order: ${position} } .on { order: 1${position} } div em { order: 2${position} }</style>`;
	return component.styled ? `${markup}\n${style}` : markup;
}

function script(...statements) {
	return `<script>\n${statements.flat().join('\n')}\n</script>`;
}

function own_statements(program, position) {
	const component = program.components[position];
	const statements = [declare_props(component, program.mode), setup(component, program, position)];
	return statements.flat().map((statement) => `${statement};`);
}

function to_template(program, position) {
	const { mode, components } = program;
	const component = components[position];
	const tags = setup(component, program, position).map((statement) => `{${statement}}`);
	let attributes = '';
	let head = tags;

	if (component.form === 'isolated') {
		attributes = ' isolated';
		head = [script(own_statements(program, position))];
	} else if (is_bindable(component, mode)) {
		head = [`{${declare_props(component, mode)}}`, ...tags];
	} else {
		attributes = prop_names(component)
			.map((name) => ` let:${name}`)
			.join('');
	}

	const open = `<svelte:template name="${name_of(component, position)}"${attributes}>`;
	return [open, ...head, body(program, true, position), '</svelte:template>'].join('\n');
}

/** The files of a program, with its components as templates (`inline`) or in files of their own. */
export function emit(program, inline) {
	const positions = [...program.components.keys()];
	const imports = (after) =>
		inline
			? []
			: positions.slice(after + 1).map((n) => `import Part${n} from './Part${n}.svelte';`);

	const files = { ...app, 'updates.js': `export default ${JSON.stringify(program.updates)};` };

	files['main.svelte'] = [
		script(IMPORTS, imports(-1), HOST),
		...(inline ? positions.map((position) => to_template(program, position)) : []),
		print_fragment(program.body, create_scope(program, inline, -1))
	].join('\n\n');

	for (const position of inline ? [] : positions) {
		const head = script(IMPORTS, imports(position), HOST, own_statements(program, position));
		files[`Part${position}.svelte`] = `${head}\n${body(program, false, position)}`;
	}

	return files;
}
