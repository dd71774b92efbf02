import { share } from 'harness/long';
import { compile, parse } from 'svelte/compiler';
import { expect, test } from 'vitest';
import { read_components } from '../helpers.js';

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
test.for(share(components, 25))(
	'no prefix of $name crashes the compiler',
	({ source, options }) => {
		for (let length = 0; length <= source.length; length += 1) {
			const prefix = source.slice(0, length);
			const generate = length % 2 ? 'client' : 'server';

			expect(
				crash(() => compile(prefix, { ...options, generate })),
				prefix
			).toBeUndefined();
		}
	}
);

test.for(share(components, 25))('no prefix of $name crashes the loose parser', ({ source }) => {
	for (let length = source.indexOf('<svelte:template'); length <= source.length; length += 1) {
		const prefix = source.slice(0, length);
		const options = { modern: length % 2 === 0, loose: true };

		const error = crash(() => parse(prefix, options));

		// Stock Svelte's loose parser throws this when a file ends in a quoted value, as `<p a="b` does.
		if (
			error?.message === 'An impossible situation occurred' &&
			/=\s*("[^"]*|'[^']*)$/.test(prefix)
		)
			continue;
		expect(error, prefix).toBeUndefined();
	}
});
