// On stock Svelte a `.svelte` file can only be a component. So the action `press.svelte` becomes
// the component `PressAction.svelte`, and `press.svelte.js`, which makes an action of that.
import { basename, dirname, join, relative, sep } from 'node:path';
import { analyze } from 'svelte/compiler';
import { has_action_script } from '../../action-file.ts';
import { analyze_file, type Analysis } from '../analysis.ts';
import type { Change } from '../change.ts';
import { dedent } from '../layout.ts';
import { mode_of, with_mode } from '../mode.ts';
import { component_name, free_name } from '../names.ts';
import { refuse } from '../refusal.ts';
import { is_typescript_file } from '../script.ts';
import { open_text } from '../source.ts';
import { check_input, find_new_error } from '../verify.ts';
import { print_body } from './body.ts';
import { check_action } from './limits.ts';

export interface ActionOptions {
	/** The path of the helper. */
	helper: string;
	/** For a copy, the path of the original, which is what a refusal names. */
	origin?: string;
	/** Whether a path is taken. */
	exists: (path: string) => boolean;
	/** The project's `compilerOptions.runes` for this file. */
	runes?: boolean;
	/** Whether the new component has to state its mode, because the project would give it another. */
	states_mode?: boolean;
}

export const is_action_file = (text: string): boolean => has_action_script(text, { analyze });

/**
 * Returns the action's file, which is deleted, the new module and the new component.
 * `specifier` is the name by which importers find the module.
 */
export function eject_action(
	path: string,
	before: string,
	{ helper, origin = path, exists, runes, states_mode }: ActionOptions
): { changes: Change[]; specifier: string; ts: boolean } {
	const analysis = analyze_file(open_text(origin, before), runes);
	const { source } = analysis;
	const input = check_input(source, runes);
	check_action(source, source.ast);

	const ts = is_typescript_file(source);
	const beside = (name: string): string => join(dirname(path), name);
	const stem = basename(path).replace(/\.[^.]*$/, '');

	// Vite and TypeScript take `./press.svelte` for `./press.svelte.js` too, if that is all they find.
	const module = free_name(stem, (name) =>
		['js', 'ts'].some((extension) => exists(beside(`${name}.svelte.${extension}`)))
	);
	const component = free_name(`${component_name(stem)}Action`, (name) =>
		exists(beside(`${name}.svelte`))
	);

	const route = relative(dirname(path), helper).replaceAll(sep, '/');
	const from = route.startsWith('../') ? route : `./${route}`;
	let body = print_body(analysis, from, runes);
	if (states_mode) body = with_mode(body, mode_of(analysis, analysis.instance, runes).runes);

	const error = find_new_error(path, body, runes, input);
	if (error) {
		refuse(
			source,
			analysis.action!.target!.start,
			`this would not compile as a component: ${error}. Change what that error names`
		);
	}

	const create = (name: string, text: string): Change => ({
		path: beside(name),
		before: null,
		after: source.restore(text)
	});
	const changes = [
		{ path, before, after: null },
		create(`${module}.svelte.${ts ? 'ts' : 'js'}`, print_module(analysis, component, from)),
		create(`${component}.svelte`, body)
	];
	return { changes, specifier: `${module}.svelte.js`, ts };
}

/** The action's `<!-- @component -->` comment as JSDoc, since users import the module. */
function print_documentation({ source }: Analysis): string | undefined {
	const [text] = source.ast.fragment.nodes.flatMap((node) =>
		node.type === 'Comment' && node.data.trimStart().startsWith('@component') ? node.data : []
	);
	if (text === undefined) return undefined;

	const content = dedent(text.replace('@component', '')).replaceAll('*/', '*\\/');
	return ['/**', ...content.split('\n').map((line) => ` * ${line}`.trimEnd()), ' */'].join('\n');
}

function print_module(analysis: Analysis, component: string, helper: string): string {
	const { source } = analysis;
	const body = source.quote(`./${component}.svelte`);
	const has_exports = source.ast.module?.content.body.some(({ type }) => type.startsWith('Export'));

	// TypeScript would take `unknown` for each type parameter, which fails where the action is used.
	const parameters = is_typescript_file(source) ? analysis.generics : [];
	const is_generic = parameters.length > 0;
	const props = `ComponentProps<typeof ${component}<${parameters.map(() => 'Untyped').join(', ')}>>`;

	const lines = [
		is_generic && `import type { ComponentProps } from ${source.quote('svelte')};`,
		`import { createAction${is_generic ? ', type Untyped' : ''} } from ${source.quote(helper)};`,
		`import ${component} from ${body};\n`,
		has_exports && `export * from ${body};`,
		print_documentation(analysis),
		`export default createAction${is_generic ? `<${props}>` : ''}(${component});\n`
	];
	return lines.filter(Boolean).join('\n');
}
