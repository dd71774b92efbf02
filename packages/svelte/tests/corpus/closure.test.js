import { isDeepStrictEqual } from 'node:util';
import { expect, test } from 'vitest';
import { fork, stock } from '../runner/index.js';
import { builds_of, files } from './libraries.js';
import { move_markup, with_style } from './move.js';
import { check_syntax, warnings_of } from './observe.js';

const DROPPED = ['slot_element_deprecated', 'svelte_component_deprecated'];

function observe(result) {
	return { runes: result.metadata.runes, css: result.css?.code, warnings: warnings_of(result) };
}

function on_stock(source, options) {
	const seen = observe(stock.compiler.compile(source, options));
	return { ...seen, warnings: seen.warnings.filter(({ code }) => !DROPPED.includes(code)) };
}

test.for(files)('$filename', (file) => {
	const { plain, snippet, template } = move_markup(with_style(file.source));

	for (const build of builds_of(file)) {
		// Injected CSS is not in the result.
		const options = { ...build, css: 'external' };
		const result = fork.compiler.compile(template, options);
		check_syntax(result);

		const actual = observe(result);
		if (isDeepStrictEqual(actual, on_stock(snippet, options))) continue;

		// Any `{@render prop()}` might render a snippet, which then keeps selectors that cannot match.
		// A template may do better, but only by giving what the markup gave before it moved.
		const expected = on_stock(plain, options);

		// Likewise, any dynamic `this` might name the template. That may keep selectors, but lose none.
		if (file.source.includes('<svelte:component')) {
			const reported = new Set(actual.warnings.map(({ start }) => start));
			expected.warnings = expected.warnings.filter(
				({ code, start }) => code !== 'css_unused_selector' || reported.has(start)
			);
			expect(actual).toEqual({ ...expected, css: expect.any(String) });
		} else {
			expect(actual).toEqual(expected);
		}
	}
});
