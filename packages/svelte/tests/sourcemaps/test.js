import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import MagicString from 'magic-string';
import { compile, preprocess } from 'svelte/compiler';
import { expect, test } from 'vitest';
import { read_suite } from '../helpers.js';

const filename = 'input.svelte';

// Samples mark the names to follow with this prefix.
const MARKED = /\bmapped_\w+/g;

function marked_names(text) {
	return text.split('\n').flatMap((line, index) =>
		[...line.matchAll(MARKED)].map((match) => ({
			name: match[0],
			line: index + 1,
			column: match.index
		}))
	);
}

/** Each marked name of the source must be where some use of it in the output leads. */
function expect_mapped(source, { code, map }, wanted) {
	const tracer = new TraceMap(JSON.stringify(map));
	expect(tracer.sources).toEqual([filename]);

	const reached = marked_names(code).map(({ name, ...position }) => {
		const { line, column } = originalPositionFor(tracer, position);
		return { name, line, column };
	});

	const names = marked_names(source).filter(({ name }) => wanted(name));
	expect(names).not.toEqual([]);
	for (const name of names) expect(reached).toContainEqual(name);
}

/** Stands in for a preprocessor: it moves every line and column of a script or a style. */
function shift({ content }) {
	const code = new MagicString(content).indent('  ').prepend('\n/* preprocessed */\n');
	return { code: code.toString(), map: code.generateMap({ hires: true, source: filename }) };
}

const variants = [
	{ generate: 'client' },
	{ generate: 'client', expandTemplates: false },
	{ generate: 'client', dev: true, hmr: true },
	{ generate: 'server' },
	{ generate: 'server', dev: true }
];

const is_css = (name) => name.startsWith('mapped_css');

for (const { name, source } of read_suite('sourcemaps')) {
	function check(code, sourcemap) {
		for (const options of variants) {
			const { js, css } = compile(code, { filename, sourcemap, ...options });
			expect_mapped(source, js, (name) => !is_css(name));
			if (source.includes('<style')) expect_mapped(source, css, is_css);
		}
	}

	test(name, () => check(source));

	test(`${name}, preprocessed`, async () => {
		const { code, map } = await preprocess(source, { script: shift, style: shift }, { filename });
		check(code, map);
	});
}
