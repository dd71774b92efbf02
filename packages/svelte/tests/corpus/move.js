import MagicString from 'magic-string';
import { descendants } from '../helpers.js';
import { stock } from '../runner/index.js';

const parse = (source) => stock.compiler.parse(source, { modern: true });

/** A snippet may not hold these, so there would be nothing to compare with. */
const TOP_LEVEL_ONLY = ['SvelteHead', 'SvelteWindow', 'SvelteDocument', 'SvelteBody'];

/** Few of the files have a style. The others get one that relates their elements in every way. */
export function with_style(source) {
	const { css, fragment } = parse(source);
	if (css) return source;

	const names = new Set();
	for (const { type, name } of descendants(fragment)) {
		if (type === 'RegularElement' && names.size < 3) names.add(name);
	}
	if (names.size === 0) return source;

	const selectors = [...names].flatMap((a) => [
		a,
		...[...names].flatMap((b) => [`${a} ${b}`, `${a} > ${b}`, `${a} + ${b}`, `${a}:has(${b})`])
	]);
	return `${source}\n<style>\n${selectors.join(',\n')} { color: red }\n</style>`;
}

/** The file with its markup unwrapped, in a snippet and in a template, at the same offsets. */
export function move_markup(source) {
	const root = parse(source);
	const moved = root.fragment.nodes.filter(({ type }) => !TOP_LEVEL_ONLY.includes(type));

	const rest = new MagicString(source);
	for (const { start, end } of moved) rest.remove(start, end);
	const markup = moved.map(({ start, end }) => source.slice(start, end)).join('');

	const wrap = (open, close) => `${rest}\n${open.padEnd(40)}\n${markup}\n${close}`;

	// Stock Svelte refuses `{@render}` in a file that has slots.
	const has_slots = [...descendants(root)].some(
		({ type, name }) => type === 'SlotElement' || name === '$$slots'
	);

	return {
		plain: wrap('', ''),
		snippet: wrap('{#snippet Moved()}', has_slots ? '{/snippet}' : '{/snippet}{@render Moved()}'),
		template: wrap('<svelte:template name="Moved">', '</svelte:template><Moved />')
	};
}

export function can_isolate(source) {
	return !parse(source).module;
}

/** A host that exports the file as the template `Isolated`. Each line moves down by one. */
export function isolate(source) {
	const open = '<svelte:template name="Isolated" isolated>';
	return `<script module>export { Isolated };</script>${open}\n${source}\n</svelte:template>`;
}
