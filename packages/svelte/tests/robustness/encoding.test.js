import { share } from 'harness/long';
import { compile } from 'svelte/compiler';
import { expect, test } from 'vitest';
import { read_components } from '../helpers.js';

/** What a user gets, with positions as lines and columns. */
function outcome(source, options) {
	const place = ({ code, start, end }) =>
		[code, start.line, start.column, end.line, end.column].join();
	// A warning about an option has none.
	const has_place = ({ start }) => start !== undefined;
	const text = (output) => output?.code.replace(/\r|\\r/g, '');

	try {
		const { js, css, warnings } = compile(source, options);
		return { js: text(js), css: text(css), warnings: warnings.filter(has_place).map(place) };
	} catch (error) {
		if (error.name !== 'CompileError') throw error;
		return { error: place(error) };
	}
}

const components = read_components('runtime', 'errors', 'warnings', 'css');

test.for(share(components, 8))('$name compiles the same in any encoding', (component) => {
	const { source } = component;
	// Hot reloading adds a hash of the source.
	const options = { ...component.options, hmr: false, preserveComments: false };
	const clean = outcome(source, options);
	const after = (comment) => outcome(`<!-- ${comment} -->\n${source}`, options);

	expect(outcome(`\uFEFF${source}`, options), 'byte-order mark').toEqual(clean);
	expect(outcome(source.replaceAll('\n', '\r\n'), options), 'CRLF').toEqual(clean);
	expect(after('größe 猫 🐈'), 'non-ASCII').toEqual(after('plain'));
});
