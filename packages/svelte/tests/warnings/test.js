import { compile } from 'svelte/compiler';
import { describe, expect, test } from 'vitest';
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

describe('Vite’s dependency scan', () => {
	const ROW = '<svelte:template name="Row" /><Row />';
	const TS = '<script lang="ts"></script>';
	const isolated = (body) =>
		`<svelte:template name="Own" isolated>${body}</svelte:template><Own />`;

	function places(source, options) {
		const { warnings } = compile(source, { filename: 'App.svelte', hmr: true, ...options });
		return warnings.map(({ code, position }) => [code, position[0]]);
	}

	// `§` marks each place that must get the warning.
	test.each([
		`<script module>export { §Row };</script>${ROW}`,
		`<script module>export { §Row as Other };</script>${ROW}`,
		`<script>export { §Row };</script>${ROW}{#snippet a()}{/snippet}`,
		`<script module>const a = 1;</script>${isolated('<script>export { §a };</script>')}`,
		`${TS}${isolated('<script>let a§: 1;</script>')}`,
		`${TS}${isolated(isolated('<script>import type §{ A } from "a";</script>'))}`,
		`<script>let a§: 1;</script>${isolated(TS)}`,
		`<script module lang="ts">export { Row };</script>${ROW}`,
		`<script module>export { Row };</script>${ROW}{#snippet a()}{/snippet}`,
		`<script module>export const Other = Row;</script>${ROW}`,
		'<svelte:template name="Row" export />',
		'<script module>const a = 1;</script><svelte:template name="Row" export />',
		`${TS}${isolated('<script>let a;</script>')}`,
		`<!-- svelte-ignore inline_template_dependency_scan --><script module>export { Row };</script>${ROW}`,
		`${TS}${isolated('<!-- svelte-ignore inline_template_dependency_scan --><script>let a: 1;</script>')}`,
		'<script module lang="ts"></script><script>let a: 1;</script>'
	])('%s', (marked) => {
		for (const text of [marked, `<!-- é 😀 -->\r\n${marked}`]) {
			const at = text.indexOf('§');
			const expected = at === -1 ? [] : [['inline_template_dependency_scan', at]];
			expect(places(text.replace('§', ''))).toEqual(expected);
		}
	});

	test.each([
		['<script module>export { Row };</script>', 'write `<svelte:template name="Row" export>`'],
		['<script module>export { Row as Other };</script>', 'Add `lang="ts"`'],
		['<script>export { Row };</script>', 'Add `lang="ts"`']
	])('%s is told: %s', (script, advice) => {
		const [{ message }] = compile(script + ROW, { filename: 'App.svelte', hmr: true }).warnings;
		expect(message).toContain(advice);
	});

	test.each([{ hmr: false }, { filename: 'page.svx' }])('does not run under %o', (options) => {
		expect(places(`<script module>export { Row };</script>${ROW}`, options)).toEqual([]);
	});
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
