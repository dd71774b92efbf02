import { analyze_file } from './analysis.ts';
import type { TextChange } from './change.ts';
import { move_templates, type MoveOptions } from './move/index.ts';
import { open_text } from './source.ts';

export const TAG = '<svelte:template';

/**
 * Moves every template of a file into a file of its own. Returns no change if it has none.
 * Throws a `Refusal` where the meaning cannot be kept.
 */
export function eject(path: string, text: string, options: MoveOptions): TextChange[] {
	// A file with no template is not parsed, since it may need a preprocessor.
	if (!text.includes(TAG)) return [];

	const analysis = analyze_file(open_text(path, text), options.runes);
	const { templates } = analysis;
	return templates.length > 0 ? move_templates(analysis, text, templates, options) : [];
}
