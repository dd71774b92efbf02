import { createRequire } from 'node:module';
import { analyze, parse } from 'svelte/compiler';
import { expect, test, vi } from 'vitest';
import { convert } from '../../src/typecheck/convert.ts';
import { read_markup } from '../../src/typecheck/markup.ts';
import { cases } from './cases.js';
import { unmark } from './project.js';

const svelte2tsx = createRequire(import.meta.url)('svelte2tsx');
const options = { parse, filename: '/App.svelte', isTsFile: true, emitOnTemplateError: true };

function* half_typed(source) {
	for (let cut = 0; cut < source.length; cut += 13) {
		const line_end = source.indexOf('\n', cut);
		yield source.slice(0, cut);
		if (line_end !== -1) yield source.slice(0, cut) + source.slice(line_end);
	}
}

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

// The editor converts a file at every keystroke.
test('a half-typed file converts, unless svelte2tsx gives up on an unclosed tag', () => {
	vi.spyOn(console, 'error').mockImplementation(() => {});
	const counts = { converted: 0, given_up: 0 };

	for (const text of Object.values(cases).flatMap((marked) => [...half_typed(unmark(marked))])) {
		const markup = markup_of(text);
		if (!markup?.templates.length) continue;

		const spy = vi.fn(svelte2tsx.svelte2tsx);
		try {
			const { code, htmlAst } = convert(text, markup, { ...svelte2tsx, svelte2tsx: spy }, options);
			expect(code, text).not.toMatch(/sveltets_(place|hints)/);
			expect(htmlAst.children.length, text).toBeGreaterThan(0);
			counts.converted += 1;
		} catch (error) {
			if (spy.mock.results.at(-1)?.type !== 'throw') throw error;
			// svelte2tsx never reads a script or a style that is left open.
			if (markup.unparsed.length === 0) counts.given_up += 1;
		}
	}

	expect(counts.converted).toBeGreaterThan(500);
	expect(counts.given_up).toBeLessThan(counts.converted / 20);
});
