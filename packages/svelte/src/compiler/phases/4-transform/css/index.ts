import type MagicString from 'magic-string';
import type { CompileResult } from 'svelte/compiler';
import type { Analysis, Node, Options, Visitors, Walk } from '../../../../upstream/types.ts';
import type { Sheet } from '../../../model.ts';
import { output_sheets } from '../../2-analyze/css/index.ts';
import { separate_namespaces } from './namespaces.ts';
import { hoist_preambles } from './preamble.ts';
import { rewrite_target } from './target.ts';

type Css = NonNullable<CompileResult['css']>;
type Render = (source: string, analysis: Analysis, options: Options) => Css;

/** The state of upstream's walk over a sheet. */
interface State {
	code: MagicString;
	minify: boolean;
	hash: string;
	selector: string;
	keyframes: string[];
}

/** Upstream cuts away all that is outside its one sheet, so we give it one as large as the file. */
export function render_styles(
	upstream: Render,
	source: string,
	analysis: Analysis,
	options: Options
): Css {
	if (!analysis.unit) return upstream(source, analysis, options);

	// A template injects the CSS of its unit, which is rendered once.
	if (analysis.finished) return { code: '' } as Css;

	// Each isolated body injects its own CSS, and would pay for a map of the file that nobody reads.
	const { template } = analysis.unit;
	if (template && !options.dev) {
		const { start, end } = template.definition;
		source = ' '.repeat(start) + source.slice(start, end);
		options = { ...options, sourcemap: undefined };
	}

	const { css } = analysis;
	const content = { ...css.ast!.content, start: 0, end: source.length };
	return upstream(source, { ...analysis, css: { ...css, ast: { ...css.ast!, content } } }, options);
}

/** Scopes each sheet, and orders them from outer to inner so that the inner rule wins a tie. */
export function walk_sheets(
	walk: Walk<State>,
	analysis: Analysis,
	ast: Node,
	state: State,
	visitors: Visitors<State>
): Node {
	if (!analysis.unit) return walk(ast, state, visitors);

	const { code, minify } = state;
	const { length } = code.original;
	const sheets = output_sheets(analysis.unit).filter(({ ast }) => ast.content.styles !== '');
	const adjust_namespaces = separate_namespaces(sheets, code);
	let kept = 0;

	// MagicString is fast only for edits in source order.
	for (const sheet of [...sheets].sort((a, b) => a.ast.start - b.ast.start)) {
		const { hash, keyframes } = sheet;
		const { start, end, styles } = sheet.ast.content;

		code.remove(kept, start);
		adjust_namespaces(sheet);
		if (sheet.is_action) rewrite_target(sheet, code);

		for (const outer of outer_keyframes(sheet)) {
			const only_names = { ...state, ...outer, minify: false };
			walk(sheet.ast as Node, only_names, { Declaration: visitors.Declaration });
		}

		walk(sheet.ast as Node, { ...state, hash, selector: `.${hash}`, keyframes }, visitors);
		kept = minify ? start + styles.trimEnd().length : end;
	}
	code.remove(kept, length);

	for (const { ast } of sheets) code.move(ast.content.start, ast.content.end, length);
	hoist_preambles(sheets, code);
	return ast;
}

/** The keyframes of the sheets around a template's, which its animations can name too. */
function* outer_keyframes(sheet: Sheet): Generator<Pick<Sheet, 'hash' | 'keyframes'>> {
	const seen = new Set(sheet.keyframes);

	for (let { outer } = sheet; outer; outer = outer.outer) {
		const keyframes = outer.keyframes.filter((name) => !seen.has(name));
		for (const name of keyframes) seen.add(name);
		if (keyframes.length > 0) yield { hash: outer.hash, keyframes };
	}
}
