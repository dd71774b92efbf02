import { share } from 'harness/long';
import { expect, test } from 'vitest';
import { fork, stock } from '../runner/index.js';
import { builds_of, files } from './libraries.js';
import { can_isolate, isolate, with_style } from './move.js';
import { check_syntax, DROPPED, warnings_of } from './observe.js';

const css_of = ({ css }) => css?.code.replaceAll(/svelte-[a-z0-9]+/g, 'svelte-hash').trim();

/** The advice for `<svelte:self>` holds the component's name. */
const without_name = (warning) =>
	warning.code === 'svelte_self_deprecated' ? { ...warning, message: '' } : warning;

const isolable = files.filter(({ source }) => can_isolate(source));

test.for(share(isolable, 13))('$filename', (file) => {
	const source = with_style(file.source);

	for (const options of builds_of(file)) {
		const expected = stock.compiler.compile(source, options);
		const actual = fork.compiler.compile(isolate(source), options);

		check_syntax(actual);

		// Line 0 holds the host's `export { Isolated }`, which Vite's dependency scan cannot read.
		const own = warnings_of(actual, 1).filter(
			({ code, start }) => code !== 'inline_template_dependency_scan' || !start.startsWith('0:')
		);
		const in_file = warnings_of(expected).filter(({ code }) => !DROPPED.includes(code));
		expect(own.map(without_name)).toEqual(in_file.map(without_name));
		expect(css_of(actual)).toBe(css_of(expected));
	}
});
