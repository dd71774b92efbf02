import { share } from 'harness/long';
import { compile } from 'svelte/compiler';
import { describe, expect, test, vi } from 'vitest';
import { read_components, read_suite } from '../../svelte/tests/helpers.js';
import { run_sample } from '../../svelte/tests/runner/index.js';
import { suites } from '../../svelte/tests/suites.js';
import { format } from './format.js';

// The official plugin logs a script that it cannot parse, and leaves it as it is.
vi.spyOn(console, 'error').mockImplementation(() => {});

const failure = ({ code, message }) => ({ error: code ?? message });

/** What the compiler makes of a file, less all that depends on its layout. */
async function meaning(source, options) {
	let result;
	try {
		result = compile(source, { ...options, css: 'external' });
	} catch (error) {
		return failure(error);
	}

	const css = await format(result.css?.code ?? '', { parser: 'css' });
	return {
		css: css.replaceAll(/svelte-[a-z0-9]+|[\s;"']/g, ''),
		// A warning about an option has no place, and comes only once in a process.
		warnings: result.warnings.flatMap(({ code, start }) => (start ? code : [])).sort(),
		templates: result.metadata.templates?.map((template) => ({
			...template,
			start: 0,
			end: 0,
			calls: template.calls.map(({ reason }) => reason),
			contexts: template.contexts.map(({ callee }) => callee)
		}))
	};
}

describe('formatting is idempotent and changes nothing for the compiler', () => {
	test.for(share(read_components(...suites), 4))('$name', async ({ source, options }) => {
		const expected = await meaning(source, options);

		let formatted;
		try {
			formatted = await format(source);
		} catch (error) {
			return expect(failure(error)).toEqual(expected);
		}

		expect(await format(formatted)).toBe(formatted);
		expect(await meaning(formatted, options)).toEqual(expected);
	});
});

async function run_formatted(sample, options, files = {}) {
	for (const [name, text] of Object.entries(sample.files)) {
		files[name] ??= name.endsWith('.svelte') ? await format(text, options) : text;
	}

	const variants = ({ dev, expand, async }, config) =>
		!dev && expand && async === (config.async ?? false);
	await run_sample({ ...sample, files }, { variants });
}

/** The sample's config, but its `texts` reads each run of white space as `space`. */
function with_loose_texts({ files }, space) {
	const config = `
		import config from './_exact.js';
		const loose = (text) => text.replace(/[ \\t\\n]+/g, '${space}');

		export default {
			...config,
			test: (page) => config.test({
				...page,
				texts: (selector, expected) => page.assert.deepEqual(
					[...page.target.querySelectorAll(selector)].map((node) => loose(node.textContent)),
					expected.map(loose)
				)
			})
		};`;
	return { '_exact.js': files['_config.js'], '_config.js': config };
}

const LINE_END = 'Prettier breaks a line at a space, and the sample asserts that space';
const ADDED_SPACE = 'Prettier puts a block element on a line of its own, which adds white space';
const PRESERVED = 'Prettier collapses white space that `preserveWhitespace` would have kept';

/** The samples whose exact `texts` formatting changes, as it would in markup with no template. */
const WHITE_SPACE_CHANGES = {
	'closure-host-props-in-every-form': LINE_END,
	'deep-runes': LINE_END,
	'expand-no-name-capture': LINE_END,
	'expand-slot-and-style': ADDED_SPACE,
	'isolated-options': PRESERVED,
	'option-preserve-whitespace': PRESERVED,
	'store-shadowing': LINE_END
};

describe('a formatted sample passes its own assertions', () => {
	const samples = read_suite('runtime');

	test.for(share(samples, 4))('$name', async (sample) => {
		const reason = WHITE_SPACE_CHANGES[sample.name];
		if (!reason) return run_formatted(sample);

		await expect(run_formatted(sample), 'Take it off the list').rejects.toThrow(/deep-equal/);
		if (reason !== ADDED_SPACE) return run_formatted(sample, {}, with_loose_texts(sample, ' '));

		// Under `strict` Prettier adds none, so white space must then stay where it was.
		const strict = { htmlWhitespaceSensitivity: 'strict' };
		await run_formatted(sample, {}, with_loose_texts(sample, ''));
		await run_formatted(sample, strict, with_loose_texts(sample, ' '));
	});

	test('each exception names a sample', () => {
		const names = samples.map(({ name }) => name);
		expect(names).toEqual(expect.arrayContaining(Object.keys(WHITE_SPACE_CHANGES)));
	});
});
