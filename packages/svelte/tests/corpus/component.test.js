import { expect, test } from 'vitest';
import { fork, stock } from '../runner/index.js';
import { builds_of, files } from './libraries.js';
import { can_isolate, isolate, with_style } from './move.js';
import { check_syntax, warnings_of } from './observe.js';

const DROPPED = ['slot_element_deprecated', 'slots_deprecated', 'svelte_component_deprecated'];

const css_of = ({ css }) => css?.code.replaceAll(/svelte-[a-z0-9]+/g, 'svelte-hash').trim();

test.for(files.filter(({ source }) => can_isolate(source)))('$filename', (file) => {
	const source = with_style(file.source);

	for (const options of builds_of(file)) {
		const expected = stock.compiler.compile(source, options);
		const actual = fork.compiler.compile(isolate(source), options);

		check_syntax(actual);
		expect(warnings_of(actual, 1)).toEqual(
			warnings_of(expected).filter(({ code }) => !DROPPED.includes(code))
		);
		expect(css_of(actual)).toBe(css_of(expected));
	}
});
