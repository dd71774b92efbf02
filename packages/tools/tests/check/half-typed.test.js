import { createRequire } from 'node:module';
import { share } from 'harness/long';
import { analyze, parse } from 'svelte/compiler';
import { expect, test, vi } from 'vitest';
import { convert } from '../../src/typecheck/convert.ts';
import { read_markup } from '../../src/typecheck/markup.ts';
import { cases } from './cases.js';
import { unmark } from './project.js';

const svelte2tsx = createRequire(import.meta.url)('svelte2tsx');
const options = { parse, filename: '/App.svelte', isTsFile: true, emitOnTemplateError: true };

/** Each text has a name: what was typed last, then `‸`, then `…` if the later lines are still there. */
function* half_typed(source) {
	for (let cut = 0; cut < source.length; cut += 13) {
		const line_end = source.indexOf('\n', cut);
		const typed = source.slice(0, cut);
		const name = `${typed.slice(-24)}‸`;
		yield [name, typed];
		if (line_end !== -1) yield [`${name}…`, typed + source.slice(line_end)];
	}
}

// The reasons for which svelte2tsx throws, each as the start of its message.
/** An opening tag has no `>`. It throws on `<button use:a` with no template too. */
const OPEN_TAG = 'Cannot move a selection inside itself';
/** A component with `let:` has no closing tag. */
const OPEN_COMPONENT = 'Cannot overwrite across a split point';
/** A block or an element has no end. It throws on `{#if a}{:else}<B />` with no template too. */
const OPEN_BLOCK = 'Cannot split a chunk that has already been edited';

/** By case, the texts that svelte2tsx gives up on. */
const GIVEN_UP = {
	'Jsdoc.svelte': { 'component this="cell-a" ‸': OPEN_TAG },
	'Strings.svelte': {
		'onent this="cell-{kind}"‸': OPEN_TAG,
		'lte:component this={any}‸': OPEN_TAG,
		'={generic as Component} ‸': OPEN_TAG
	},
	'Slots.svelte': { 'length} {item.toFixed()}‸': OPEN_COMPONENT },
	'Scopes.svelte': { 'w />\n{:else}\n\t<Narrow />‸': OPEN_BLOCK },
	'Recursion.svelte': { 'dd n={n - 1} on:click le‸…': OPEN_COMPONENT },
	'Generics.svelte': { 'e:component this="list" ‸': OPEN_TAG },
	'Placed.svelte': { 'w" let:id><li animate:fl‸…': OPEN_BLOCK },
	'Actions.svelte': {
		'xed() }} use:tip use:bar‸': OPEN_TAG,
		'button>\n\t<button use:hol‸': OPEN_TAG,
		'utton>\n\t<button use:titl‸': OPEN_TAG,
		' use:tip />\n\t<svg use:ti‸': OPEN_TAG
	},
	'Target.svelte': {
		'ted -->\n\t<target use:inn‸': OPEN_TAG,
		'ted -->\n\t<target use:inn‸…': OPEN_TAG
	},
	'WindowsActions.svelte': {
		'n>\r\n\t<button use:ordinar‸': OPEN_TAG,
		'{{ duration }} use:wrapp‸': OPEN_TAG
	}
};

/** `null` where even the loose parser gives up. */
function markup_of(source) {
	try {
		return read_markup(source, svelte2tsx, { analyze }, true);
	} catch {
		const parser = { analyze: (text) => parse(text, { modern: true, loose: true }) };
		expect(() => read_markup(source, svelte2tsx, parser, true), source).toThrow();
		return null;
	}
}

const names = Object.keys(cases).filter((name) => cases[name].includes('</svelte:template>'));

// The editor converts a file at every keystroke.
test.for(share(names, 8))('%s converts while half-typed', (name) => {
	vi.spyOn(console, 'error').mockImplementation(() => {});
	const given_up = {};
	let converted = 0;

	for (const [place, text] of half_typed(unmark(cases[name]))) {
		const markup = markup_of(text);
		if (!markup?.templates.length) continue;

		const spy = vi.fn(svelte2tsx.svelte2tsx);
		try {
			const { code, htmlAst } = convert(text, markup, { ...svelte2tsx, svelte2tsx: spy }, options);
			expect(code, text).not.toMatch(/sveltets_(place|hints)/);
			expect(htmlAst.children.length, text).toBeGreaterThan(0);
			converted += 1;
		} catch (error) {
			if (spy.mock.results.at(-1)?.type !== 'throw') throw error;
			// svelte2tsx never reads a script or a style that is left open, and reports the parser's error.
			if (markup.unparsed.length > 0 && error.name === 'CompileError') continue;
			given_up[place] = error.message.split(' (')[0];
		}
	}

	expect(given_up).toEqual(GIVEN_UP[name] ?? {});
	expect(converted).toBeGreaterThan(0);
});

test('each exception names a case', () => {
	expect(names).toEqual(expect.arrayContaining(Object.keys(GIVEN_UP)));
});
