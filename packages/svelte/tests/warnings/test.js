import { compile } from 'svelte/compiler';
import { expect, test } from 'vitest';
import { describe_diagnostic, read_suite } from '../helpers.js';

test('the option `runes: false` is reported once for a file', () => {
	const source = '<svelte:template name="A" isolated>a</svelte:template><A />';
	const { warnings } = compile(source, { runes: false });
	expect(warnings.map(({ code }) => code)).toEqual(['legacy_mode_deprecated']);
});

test('`svelte-ignore` moves with a `$props()` that stands below markup', () => {
	const lines = (comment) => {
		const source = `<svelte:template name="Box">{given}{own}${comment}
			{let { given = new (class {})() } = $props()}
			{const own = new (class {})()}
		</svelte:template><Box />`;
		return compile(source, {}).warnings.map(({ start }) => start.line);
	};

	expect(lines('')).toEqual([2, 3]);
	expect(lines('<!-- svelte-ignore perf_avoid_inline_class -->')).toEqual([3]);
});

for (const sample of read_suite('warnings')) {
	test(sample.name, () => {
		const { source, config } = sample;

		for (const generate of ['client', 'server', false]) {
			const { warnings } = compile(source, {
				filename: 'input.svelte',
				generate,
				...config.options
			});
			const actual = warnings.map((warning) => describe_diagnostic(warning, source));
			expect(actual.sort((a, b) => a.line - b.line)).toEqual(config.warnings ?? []);
		}
	});
}
