import MagicString from 'magic-string';
import type { CompileResult } from 'svelte/compiler';
import { visitors } from 'upstream/phases/3-transform/css/index.js';
import { merge_with_preprocessor_map } from 'upstream/utils/mapped_code.js';
import { walk } from 'zimmerframe';
import type { Analysis, Node, Options } from '../../../upstream/types.ts';
import type { Sheet } from '../../model.ts';
import { output_sheets } from '../2-analyze/css/index.ts';

type Css = NonNullable<CompileResult['css']>;
type Render = (source: string, analysis: Analysis, options: Options) => Css;

/** Renders sheets from outer to inner, so that at equal specificity the inner rule wins. */
export function render_styles(
	upstream: Render,
	source: string,
	analysis: Analysis,
	options: Options
): Css {
	if (!analysis.unit) return upstream(source, analysis, options);

	// A template injects the CSS of its unit, which is rendered once.
	if (analysis.finished) return { code: '' } as Css;

	const sheets = output_sheets(analysis.unit).filter(({ ast }) => ast.content.styles !== '');
	const minify = analysis.inject_styles && !options.dev;
	const code = new MagicString(source);
	let kept = 0;

	for (const sheet of [...sheets].sort((a, b) => a.ast.start - b.ast.start)) {
		const { ast, hash, keyframes } = sheet;
		const { start, end, styles } = ast.content;
		const specificity = { bumped: false };

		code.remove(kept, start);
		scope_outer_animations(sheet, code);
		walk(
			ast as Node,
			{ code, hash, minify, selector: `.${hash}`, keyframes, specificity },
			visitors
		);
		kept = minify ? start + styles.trimEnd().length : end;
	}
	code.remove(kept, source.length);

	for (const { ast } of sheets) code.move(ast.content.start, ast.content.end, source.length);

	const css = {
		code: code.toString(),
		map: code.generateMap({
			includeContent: true,
			source: options.filename,
			file: options.cssOutputFilename || options.filename
		}),
		hasGlobal: analysis.css.has_global
	};

	merge_with_preprocessor_map(css, options, css.map.sources[0]);

	if (options.dev && analysis.inject_styles && css.code) {
		css.code += `\n/*# sourceMappingURL=${css.map.toUrl()} */`;
	}
	return css;
}

/** A template's animations can name the keyframes of the sheets around it. */
function scope_outer_animations(sheet: Sheet, code: MagicString): void {
	const seen = new Set(sheet.keyframes);

	for (let { outer } = sheet; outer; outer = outer.outer) {
		const keyframes = outer.keyframes.filter((name) => !seen.has(name));
		if (keyframes.length === 0) continue;

		for (const name of keyframes) seen.add(name);
		const state: object = { code, hash: outer.hash, keyframes, minify: false };
		walk(sheet.ast as Node, state, { Declaration: visitors.Declaration });
	}
}
