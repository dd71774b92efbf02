import { share } from 'harness/long';
import { expect, test } from 'vitest';
import { fork, stock } from '../runner/index.js';
import { builds_of, files } from './libraries.js';

/** As text, in which the order of keys counts too, and which is quick to compare. */
function outcome(call) {
	const plain = (_, value) => (typeof value === 'bigint' ? `${value}n` : value);
	try {
		return JSON.stringify(call(), plain, 1);
	} catch (error) {
		return JSON.stringify({ ...error, text: String(error) }, plain, 1);
	}
}

function expect_same(call) {
	const expected = outcome(() => call(stock.compiler));
	expect(outcome(() => call(fork.compiler))).toBe(expected);
	return expected;
}

test('the corpus is whole', () => {
	expect(files).toHaveLength(814);
});

test.for(share(files, 13))('$filename', (file) => {
	const { source, filename } = file;

	for (const options of builds_of(file)) {
		// The result holds the code, the maps, the warnings, the metadata and the legacy AST.
		expect(expect_same(({ compile }) => compile(source, options))).toContain('"mappings"');
	}
	expect_same(({ parse }) => parse(source, { modern: true }));

	// Published files have no errors, but nearly all do once their end is cut off.
	const cut = source.slice(0, Math.floor(source.length * 0.9));
	expect_same(({ compile }) => compile(cut, { filename, generate: false }));
});
