import { Lines, type Position } from '#shared/lines';
import { join, unmapped } from '#shared/mapped';
import { is_about_our_syntax, STOCK_IS_BACK } from '#shared/stock';
import { convert } from '../typecheck/convert.ts';
import { is_ours, may_be_ours, read_markup, type Markup } from '../typecheck/markup.ts';
import type { Compiler, ConvertOptions, SpanMap, Svelte2tsx } from '../typecheck/official.ts';
import { language_of } from '../typecheck/scripts.ts';
import { to_span_map } from '../typecheck/spans.ts';

interface Output {
	text: string;
	extension: '.js' | '.ts';
	mappings?: SpanMap['spanMappings'];
	diagnosticDirectives?: SpanMap['diagnosticDirectives'];
	diagnostics?: { messageText: string; start: number; length: number; code: number }[];
}

/** Stands for a component that does not parse, so that its importers get no error of their own. */
const ANY_COMPONENT = 'export default null as any;';

function to_diagnostic(error: unknown, source: string, is_stock: boolean) {
	const lines = new Lines(source);
	const places = error as Partial<Record<'start' | 'end', Position>>;
	const [start, end] = [places.start, places.end ?? places.start].map((place) =>
		place ? Math.min(lines.offset(place) || 0, source.length) : 0
	);
	const messageText =
		is_stock && is_about_our_syntax(source, error) ? STOCK_IS_BACK : (error as Error).message;
	return { messageText, start, length: Math.max(end - start, 0), code: 1 };
}

/** `shims` are the declaration files of the helpers that converted code calls. */
export function create_transform(official: Svelte2tsx, compiler: Compiler, shims: string[]) {
	const { parse, VERSION: version } = compiler;
	const is_stock = !compiler.analyze;
	const references = shims
		.map((path) => `///<reference path="${path.replaceAll('\\', '/')}" />\n`)
		.join('');

	function languages(source: string, markup: Markup | null): unknown[] {
		if (markup) {
			const { ast, templates } = markup;
			const scripts = [ast.module, ast.instance, ...templates.map(({ node }) => node.instance)];
			// `generics` allow TypeScript in a file that has no script to ask for it.
			if (!ast.module && !ast.instance && templates.some(({ node }) => node.generics))
				return ['ts'];
			return scripts.map(language_of);
		}
		return Object.values(official.internalHelpers.extractScriptTags(source)).map(
			(script) => script?.attributes.lang
		);
	}

	function generate(filename: string, source: string, loose: boolean): Output {
		const markup =
			!is_stock && may_be_ours(source) ? read_markup(source, official, compiler, loose) : null;
		const is_ts = languages(source, markup).some((lang) => lang === 'ts' || lang === 'typescript');
		const extension = is_ts ? '.ts' : '.js';
		const options: ConvertOptions = {
			parse,
			version,
			filename,
			isTsFile: is_ts,
			emitOnTemplateError: loose,
			emitJsDoc: true,
			generateSpanMapping: true
		};

		if (!markup || !is_ours(markup)) {
			const plain = official.svelte2tsx(source, { ...options, shimPaths: shims });
			const { code: text, spanMappings: mappings, diagnosticDirectives } = plain;
			return { text, extension, mappings, diagnosticDirectives };
		}

		const code = join([unmapped(references), convert(source, markup, official, options).mapped]);
		const { spanMappings: mappings, diagnosticDirectives } = to_span_map(code, source);
		return { text: code.text, extension, mappings, diagnosticDirectives };
	}

	return function transform(filename: string, source: string): Output {
		try {
			return generate(filename, source, false);
		} catch (error) {
			const diagnostics = [to_diagnostic(error, source, is_stock)];
			try {
				// In an editor, a half-typed component keeps its types.
				return { ...generate(filename, source, true), diagnostics };
			} catch {
				return { text: ANY_COMPONENT, extension: '.ts', diagnostics };
			}
		}
	};
}
