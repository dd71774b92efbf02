import { compile } from 'svelte/compiler';
import { expect, test } from 'vitest';
import { catch_error, describe_diagnostic, read_suite } from '../helpers.js';

const samples = read_suite('errors');

for (const sample of samples) {
	test(sample.name, () => {
		const { source, config } = sample;
		const { code, line, at, mentions = [], omits = [], options } = config;

		for (const generate of ['client', 'server', false]) {
			const error = catch_error(() =>
				compile(source, { filename: 'input.svelte', generate, ...options })
			);
			if (error.name !== 'CompileError') throw error;

			expect(describe_diagnostic(error, source)).toEqual({ code, line, at });
			expect(error.filename).toBe('input.svelte');
			expect(error.frame).toMatch(new RegExp(`^ *${line}: `, 'm'));

			// Svelte's own errors end with a link, which holds the code.
			const [message] = error.message.split('\nhttps://');
			for (const text of mentions) expect(message).toContain(text);
			for (const text of omits) expect(message).not.toContain(text);
		}
	});
}

// `inline_template_limit` needs inputs too large for a folder. See `robustness/limits.test.js`.
test.for([
	'missing_name',
	'invalid_name',
	'duplicate',
	'invalid_attribute',
	'script',
	'unknown',
	'unclosed',
	'capture'
])('inline_template_%s has a sample', (name) => {
	expect(samples.map(({ config }) => config.code)).toContain(`inline_template_${name}`);
});
