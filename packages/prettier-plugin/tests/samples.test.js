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
			calls: template.calls.map(({ reason }) => reason)
		}))
	};
}

describe('formatting is idempotent and changes nothing for the compiler', () => {
	test.for(read_components(...suites))('$name', async ({ source, options }) => {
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

describe('a formatted sample passes its own assertions', () => {
	test.for(read_suite('runtime'))('$name', async (sample) => {
		try {
			await run_formatted(sample);
		} catch (error) {
			if (!sample.files['_config.js'].includes('texts(')) throw error;

			// In any markup, Prettier turns spaces into line ends, and adds some beside blocks.
			// Under `strict` it does only the first, so white space must stay exactly where it was.
			const strict = { htmlWhitespaceSensitivity: 'strict' };
			await run_formatted(sample, {}, with_loose_texts(sample, ''));
			await run_formatted(sample, strict, with_loose_texts(sample, ' '));
		}
	});
});
