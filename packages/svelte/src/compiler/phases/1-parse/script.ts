// Upstream blanks out all text before a script and has acorn read past it, so that offsets come out
// right. That is quadratic in a file of many isolated templates, so theirs are read where they stand.
import type { Options, Parser as Acorn, Program } from 'acorn';
import type { AST } from 'svelte/compiler';
import { regex_not_newline_characters } from 'upstream/phases/patterns.js';
import { locator } from 'upstream/state.js';
import type { Parser } from '../../../upstream/types.ts';

type Parse = (
	source: string,
	comments: AST.JSComment[],
	typescript: boolean,
	is_script: boolean,
	start: number
) => Program;

interface AcornClass extends Pick<typeof Acorn, 'parse'> {
	new (options: Options, input: string, start: number): Acorn;
}

/** The script of a template, while upstream parses it. */
let current: { input: string; start: number } | null = null;

export function text_before_script(_slice: unknown, parser: Parser, from: 0, to: number): string {
	return parser.session?.reading === 'script' ? '' : parser.template.slice(from, to);
}

export function parse_script(parse: Parse, parser: Parser, ...args: Parameters<Parse>): Program {
	const { session, template } = parser;
	if (session?.reading !== 'script') return parse(...args);

	const [code, comments, typescript, is_script, start] = args;
	const input = template.slice(0, start + code.length);
	let source = input;

	// Upstream dedents a comment by its line's indentation, which on the first line is the padding.
	if (code.split('\n', 1)[0].includes('/*')) {
		session.blank ??= template.replace(regex_not_newline_characters, ' ');
		source = session.blank.slice(0, start) + code;
	}

	try {
		current = { input, start };
		return parse(source, comments, typescript, is_script, start);
	} finally {
		current = null;
	}
}

export function run_acorn(
	_parse: unknown,
	acorn: AcornClass,
	source: string,
	options: Options
): Program {
	if (!current) return acorn.parse(source, options);

	const { input, start } = current;
	return new acorn({ ...options, startLocation: locator(start) }, input, start).parse();
}
