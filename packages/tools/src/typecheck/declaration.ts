// Turns the module that svelte2tsx makes of a template into the declaration of a constant.
import type { File, Generated } from './convert.ts';
import { localize_imports } from './local-imports.ts';
import { anchored, edit, find_made, slice, unmapped, type Edit, type Part } from './mapped.ts';
import { ANY, constant, ignored, NO_HINT, PREFIX } from './names.ts';
import { unsupported } from './official.ts';
import { is_store, is_tag_name, RUNES, type Template } from './outline.ts';
import { values_in } from './scripts.ts';
import { stores_in } from './stock-component.ts';

const EXPORT = 'export default ';
const COMPONENT = `${PREFIX}component`;

/** The component tags in a template from which it is reached again, by name. */
function recursive_tags({ outline }: File, template: Template): Set<string> {
	const reaching = new Set([template.node.id?.name ?? '']);
	for (const name of reaching) {
		for (const { node, names } of outline.templates) {
			if (node.id && names.has(name)) reaching.add(node.id.name);
		}
	}
	return reaching;
}

/** Declares the stores for a template that cannot share those of the host's instance. */
function own_stores(file: File, template: Template): string {
	const { node } = template;
	if (!node.isolated && !file.module_scope.has(node)) return '';

	const in_script = [...values_in(file.source.text, node.instance)].filter(
		(name) => is_store(name) && !RUNES.includes(name)
	);
	return [...new Set([...stores_in(template), ...in_script])]
		.map((name) => `;let ${name} = __sveltets_2_store_get(${name.slice(1)});`)
		.join('');
}

export function declare_template(
	file: File,
	template: Template,
	{ code, edits, module_start, render_start }: Generated,
	is_runes: boolean
): Part[] {
	const { id, isolated } = template.node;
	const all: Edit[] = [...edits, ...(isolated ? localize_imports(code, render_start) : [])];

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
		if (!is_runes || template.names.has('createEventDispatcher')) {
			replace('__sveltets_2_fn_component', '__sveltets_2_isomorphic_component');
			replace('($$render())', '(__sveltets_2_with_any_event($$render()))');
		}
	}

	// The type of a slot or an event that passes through a recursion would depend on itself.
	if (code.text.includes('__sveltets_2_instanceOf(', tail)) {
		for (const name of recursive_tags(file, template)) {
			replace(`__sveltets_2_instanceOf(${name})`, ANY);
		}
	}

	const value = [
		unmapped(` = (() => {${ignored(own_stores(file, template))}\n`),
		edit(code, all, module_start),
		'\n})();'
	];
	if (!id || !is_tag_name(id.name))
		return [unmapped(`const ${constant(template)}`), ...value, '\n'];

	return [
		anchored('const ', template.node.start),
		slice(file.source, id.start, id.end),
		anchored(NO_HINT, id.end),
		...value,
		`${ignored(`const ${constant(template)} = ${id.name};`)}\n`
	];
}
