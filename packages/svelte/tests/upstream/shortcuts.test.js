import { Parser } from 'acorn';
import { compile } from 'svelte/compiler';
import * as upstream from 'svelte-upstream/compiler';
import { expect, test } from 'vitest';
import { parser_options } from '../../src/compiler/shortcuts.ts';

test('a parser gets the options that acorn would give it, and none of an earlier parser', () => {
	const acorn = (given) => new Parser(given, '').options;
	const expression = { sourceType: 'module', locations: true, onComment() {} };

	for (const ecmaVersion of [16, 3, 2020, 'latest']) {
		for (const others of [
			{ ...expression, preserveParens: true, startLocation: { line: 3, column: 0 } },
			expression,
			{ allowReserved: true, allowHashBang: false },
			{}
		]) {
			const given = { ecmaVersion, ...others };
			expect(parser_options(acorn, given)).toEqual(acorn(given));
		}
	}

	for (const key of ['onComment', 'onToken']) {
		expect(parser_options(acorn, { ecmaVersion: 16, [key]: [] })[key]).toBeTypeOf('function');
	}
});

test('an element gets upstream’s warnings, whatever attributes its tag had before', () => {
	const tags = 'a area article button div header img input li p section select td th'.split(' ');
	const attributes = ['', 'href="/"', 'type="hidden"', 'aria-label="a"', 'scope="row"', 'multiple'];
	const outcomes = new Set();

	for (const attribute of [...attributes, ...attributes.toReversed()]) {
		for (const tag of tags) {
			const source = `<${tag} ${attribute} tabindex="0" onclick={go} />`;
			const codes = (compiler) => compiler(source, {}).warnings.map(({ code }) => code);

			const actual = codes(compile);
			expect(actual, source).toEqual(codes(upstream.compile));
			if (tag === 'a') outcomes.add(actual.includes('a11y_no_noninteractive_tabindex'));
		}
	}
	// A link is interactive only with `href`.
	expect(outcomes.size).toBe(2);
});

test('text beside indentation is still checked in a template', () => {
	const file = (body) => `<svelte:template name="A">\n\t${body}\n</svelte:template><A />`;

	expect(compile(file('<p>\n\t\u202e\n</p>'), {}).warnings.map(({ code }) => code)).toEqual([
		'bidirectional_control_characters'
	]);
	expect(() => compile(file('<tr>\n\ttext\n</tr>'), {})).toThrow('node_invalid_placement');
});
