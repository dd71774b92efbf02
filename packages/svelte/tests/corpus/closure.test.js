import { isDeepStrictEqual } from 'node:util';
import { share } from 'harness/long';
import { expect, test } from 'vitest';
import { fork, stock } from '../runner/index.js';
import { builds_of, files } from './libraries.js';
import { move_markup, with_style } from './move.js';
import { check_syntax, DROPPED, warnings_of } from './observe.js';

function observe(result) {
	return { runes: result.metadata.runes, css: result.css?.code, warnings: warnings_of(result) };
}

/** What stock Svelte gives, less the warnings that a template drops from `offset` on. */
function on_stock(source, options, offset) {
	const result = stock.compiler.compile(source, options);
	const warnings = result.warnings.filter(
		({ code, start }) => !DROPPED.includes(code) || start.character < offset
	);
	return observe({ ...result, warnings });
}

test.for(share(files, 13))('$filename', (file) => {
	const { plain, snippet, template } = move_markup(with_style(file.source));
	const offset = template.indexOf('<svelte:template name="Moved">');

	for (const build of builds_of(file)) {
		// Injected CSS is not in the result.
		const options = { ...build, css: 'external' };
		const result = fork.compiler.compile(template, options);
		check_syntax(result);

		const actual = observe(result);
		if (isDeepStrictEqual(actual, on_stock(snippet, options, offset))) continue;

		// Any `{@render prop()}` might render a snippet, which then keeps selectors that cannot match.
		// A template may do better, but only by giving what the markup gave before it moved.
		const expected = on_stock(plain, options, offset);

		// Likewise, any dynamic `this` might name the template, and a slot or a component might render
		// nothing between two siblings. That may keep selectors, but lose none.
		const is_dynamic = file.source.includes('<svelte:component');
		const reported = new Set(actual.warnings.map(({ start }) => start));
		const warnings = expected.warnings.filter(
			({ code, start, message }) =>
				code !== 'css_unused_selector' ||
				reported.has(start) ||
				!(is_dynamic || message.includes(' + '))
		);
		const css = warnings.length < expected.warnings.length ? expect.any(String) : expected.css;
		expect(actual).toEqual({ ...expected, warnings, css: is_dynamic ? expect.any(String) : css });
	}
});
