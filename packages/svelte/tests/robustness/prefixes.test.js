import { compile, parse } from 'svelte/compiler';
import { expect, test } from 'vitest';
import { read_components } from '../helpers.js';
import { stock } from '../runner/index.js';

function crash(callback) {
	try {
		callback();
	} catch (error) {
		if (error.name !== 'CompileError') return error;
	}
}

const components = read_components(
	'runtime',
	'errors',
	'warnings',
	'parser',
	'css',
	'sourcemaps',
	'snapshot'
);

// An editor sends the compiler every one of these while the user types.
test.for(components)('no prefix of $name crashes the compiler', ({ source, options }) => {
	for (let length = 0; length <= source.length; length += 1) {
		const prefix = source.slice(0, length);
		const generate = length % 2 ? 'client' : 'server';

		expect(
			crash(() => compile(prefix, { ...options, generate })),
			prefix
		).toBeUndefined();
	}
});

test.for(components)('no prefix of $name crashes the loose parser', ({ source }) => {
	for (let length = source.indexOf('<svelte:template'); length <= source.length; length += 1) {
		const prefix = source.slice(0, length);
		const options = { modern: length % 2 === 0, loose: true };

		// A tag of the same length that stock Svelte knows, to tell its crashes from ours.
		const on_stock = () =>
			stock.compiler.parse(prefix.replaceAll(':template', ':fragment'), options);
		const error = crash(() => parse(prefix, options));
		if (error && !crash(on_stock)) expect(error, prefix).toBeUndefined();
	}
});
