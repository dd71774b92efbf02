// Turns the module that svelte2tsx makes of a template into the declaration of a constant.
import { anchored, edit, slice, unmapped } from '#shared/mapped';
import type { Edit, Mapped, Part } from '#shared/mapped';
import type { Generated, Input } from './conversion.ts';
import { localize_imports } from './local-imports.ts';
import { find_made } from './made-text.ts';
import { ANY, constant, ignored, NO_HINT, PREFIX } from './names.ts';
import { unsupported } from './official.ts';
import { mentions, type Span, type Template } from './markup.ts';
import { is_store, values_in } from './scripts.ts';
import { stores_in } from './stock-component.ts';

const EXPORT = 'export default ';
const COMPONENT = `${PREFIX}component`;

/** The names of a template and of the templates that lead back to it. */
function recursive_tags(template: Template): string[] {
	const callers = new Set([template]);
	for (const { binding } of callers) {
		for (const { scope } of binding?.references ?? []) {
			if (scope.template) callers.add(scope.template);
		}
	}
	return [...callers].flatMap(({ binding }) => binding?.name ?? []);
}

/** Declares the stores for a template that cannot share those of the host's instance. */
function own_stores(input: Input, template: Template): string {
	const { node } = template;
	if (!node.isolated && !input.module_scope.has(node)) return '';

	const in_script = [...values_in(input.source.text, node.instance)].filter(is_store);
	return [...new Set([...stores_in(input, template), ...in_script])]
		.map((name) => `;let ${name} = __sveltets_2_store_get(${name.slice(1)});`)
		.join('');
}

/** In JavaScript, svelte2tsx keeps only the names of `generics`. This restores their constraints. */
function constrain_generics(code: Mapped, { source }: Input, { generics }: Template): Edit[] {
	const text = ({ start, end }: Span): string => source.text.slice(start, end);
	const tags = generics.map(({ isConst, name, constraint, default: fallback }) =>
		[
			'@template',
			constraint && `{${text(constraint)}}`,
			isConst && 'const',
			fallback ? `[${name}=${text(fallback)}]` : name
		]
			.filter(Boolean)
			.join(' ')
	);
	return find_made(code, '\n/** @template ').map((at) => {
		const start = at + '\n/** '.length;
		return { start, end: code.text.indexOf(' */', start), parts: [tags.join(' ')] };
	});
}

export function declare_template(
	input: Input,
	template: Template,
	{ code, edits, module_start, render_start }: Generated,
	is_runes: boolean
): Part[] {
	const { id, isolated, action, exported, generics } = template.node;
	const all: Edit[] = [...edits, ...(isolated ? localize_imports(code, render_start) : [])];
	if (generics && template.generics.length > 0 && !input.is_ts)
		all.push(...constrain_generics(code, input, template));

	const tail = find_made(code, '\nreturn { props: ').at(-1);
	const last = find_made(code, EXPORT).at(-1);
	if (tail === undefined || last === undefined) throw unsupported('the end of a component');

	function replace(needle: string, text: string) {
		for (const start of find_made(code, needle, tail)) {
			all.push({ start, end: start + needle.length, parts: [text] });
		}
	}

	// A function declaration would lose what `{#if}` around the definition has narrowed.
	const is_async = code.text.startsWith('async ', render_start - 'async '.length);
	const start = render_start - (is_async ? 'async '.length : 0);
	const comment = code.text.lastIndexOf('\n/** @template ', start);
	const has_comment = comment !== -1 && code.text.indexOf('*/\n', comment) + 3 === start;
	const head = has_comment ? comment : start;
	all.push({ start: head, end: head, parts: [unmapped(';const $$render = ')] });
	replace('await $$render()', '__sveltets_2_unwrapPromiseLike($$render())');

	replace('export const ', 'const ');
	replace(EXPORT, 'return ');
	replace(code.text.slice(last + EXPORT.length, -1), COMPONENT);

	if (!isolated) {
		// The language server takes the first of these for the host's, in which `export let` ends.
		all.push({ start: tail + 1, end: tail + 1, parts: [' '] });

		// Our `$props()` has put svelte2tsx in runes mode, where there is no `new` and no dispatcher.
		if (!action && (!is_runes || mentions(input.markup, template, 'createEventDispatcher'))) {
			replace('__sveltets_2_fn_component', '__sveltets_2_isomorphic_component');
			replace('($$render())', '(__sveltets_2_with_any_event($$render()))');
		}
	}

	// The type of a slot or an event that passes through a recursion would depend on itself.
	if (code.text.includes('__sveltets_2_instanceOf(', tail)) {
		for (const name of recursive_tags(template)) {
			replace(`__sveltets_2_instanceOf(${name})`, ANY);
		}
	}

	const value = [
		unmapped(` = (() => {${ignored(own_stores(input, template))}\n`),
		edit(code, all, module_start),
		'\n})();'
	];
	if (!id || !template.binding)
		return [unmapped(`const ${constant(input.markup, template)}`), ...value, '\n'];

	// The compiler reports an `export` that is not at the top level.
	const keyword = exported && input.module_scope.has(template.node) ? 'export const ' : 'const ';
	return [
		anchored(keyword, template.node.start),
		slice(input.source, id.start, id.end),
		anchored(NO_HINT, id.end),
		...value,
		unmapped(`${ignored(`const ${constant(input.markup, template)} = ${id.name};`)}\n`)
	];
}
