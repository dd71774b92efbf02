import { ParseError } from 'svelte-eslint-parser';
import * as compiler from 'svelte/compiler';
import { is_about_our_syntax, STOCK_IS_BACK } from '#shared/stock';
import { link_isolated } from '../isolated/link.ts';
import { meta } from '../meta.ts';
import { parser as official, type ParseResult, type ParserOptions } from '../official.ts';
import { read_markup, type Markup } from '../markup.ts';
import { Lines } from '../text.ts';
import { Disguise } from './disguise.ts';
import { restore } from './restore.ts';
import { serve_styles } from './styles.ts';
import { declare_variables } from './variables.ts';

export const parser = {
	// ESLint's cache has to notice a new version of either parser.
	meta: { name: meta.name, version: `${meta.version}+${official.meta.version}` },
	parseForESLint: parse
};

function parse(text: string, options?: ParserOptions): ParseResult {
	const markup = markup_or_parse_error(text);
	if (!markup) return parse_plain(text, options);

	const lines = new Lines(text);
	const disguise = new Disguise(text, markup);
	const result = parse_disguise(disguise, lines, options);

	const restored = restore(result, text, lines, disguise, markup);
	declare_variables(result, restored.templates, lines, markup);
	serve_styles(result, restored.styles, text, options);
	link_isolated(result, text, markup, (file) => parse(file, without_types(options)));
	return result;
}

function parse_plain(text: string, options?: ParserOptions): ParseResult {
	try {
		return official.parseForESLint(text, options);
	} catch (error) {
		const { svelteCompilerError: cause } = error as {
			svelteCompilerError?: { position: number[] };
		};
		if ('analyze' in compiler || !is_about_our_syntax(text, cause)) throw error;
		throw parse_error(STOCK_IS_BACK, cause!.position[0], new Lines(text));
	}
}

function markup_or_parse_error(text: string): Markup | null {
	try {
		return read_markup(text);
	} catch (error) {
		const { message, position } = error as Error & { position?: [number, number] };
		throw position ? parse_error(message, position[0], new Lines(text)) : error;
	}
}

function parse_disguise(disguise: Disguise, lines: Lines, options?: ParserOptions): ParseResult {
	try {
		return official.parseForESLint(disguise.text, options);
	} catch (error) {
		// An error past the end of the text is in the code that the official parser generates.
		const { message, index } = error as ParseError;
		throw index <= disguise.text.length
			? parse_error(message, disguise.original(index), lines)
			: error;
	}
}

function parse_error(message: string, offset: number, lines: Lines): ParseError {
	const context = { getLocFromIndex: (index: number) => lines.position(index) };
	return new ParseError(message, offset, context as never);
}

/** Names need no type information, which is slow to get. */
function without_types(options?: ParserOptions): ParserOptions {
	return { ...options, project: null, projectService: false, programs: null };
}
