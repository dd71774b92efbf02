import { diffLines } from 'diff';
import { check_action } from './actions/limits.ts';
import { analyze_file, type Analysis } from './analysis.ts';
import { put_in_place } from './animated/index.ts';
import type { TextChange } from './change.ts';
import { indent_at } from './layout.ts';
import { move_templates, type MoveOptions } from './move/index.ts';
import { animation_of } from './move/limits.ts';
import { Refusal } from './refusal.ts';
import { open_text } from './source.ts';

export const TAG = '<svelte:template';

/**
 * Moves every template of a file into a file of its own. Returns no change for a file with none.
 * An action's file still needs `eject_actions`. Throws a `Refusal` where the meaning cannot be kept.
 */
export function eject(path: string, text: string, options: MoveOptions): TextChange[] {
	// A file with no template is not parsed, since it may need a preprocessor.
	if (!text.includes(TAG)) return [];

	const original = analyze_file(open_text(path, text), options.runes);
	if (original.templates.length === 0) return [];
	for (const { node } of original.templates) if (node.action) check_action(original.source, node);

	const { restore } = original.source;
	let analysis: Analysis = original;
	try {
		for (let next; (next = analysis.templates.find(animation_of));) {
			const placed = put_in_place(analysis, next, options.runes);
			analysis = analyze_file({ path, text: placed, restore }, options.runes);
		}

		const { templates, source } = analysis;
		if (templates.length === 0) return [{ path, before: text, after: restore(source.text) }];
		return move_templates(analysis, text, templates, options);
	} catch (error) {
		if (!(error instanceof Refusal) || analysis === original) throw error;
		const [before, after] = [original.source.text, analysis.source.text];
		const { line = 1, column = 1 } = error.location;
		const moved = line_before(before, after, line);
		const shift = depth_of(before, moved) - depth_of(after, line);
		throw new Refusal({ path, line: moved, column: Math.max(column + shift, 1) }, error.reason);
	}
}

function depth_of(text: string, line: number): number {
	return indent_at(text.split('\n')[line - 1] ?? '', 0).length;
}

/** The line of `before` that a line of `after` is, was copied from, or replaces. */
function line_before(before: string, after: string, line: number): number {
	const wanted = after.split('\n')[line - 1].trim();
	let [old_line, new_line] = [1, 1];

	for (const { added, removed, count } of diffLines(before, after)) {
		if (!removed && line < new_line + count) {
			if (!added) return old_line + line - new_line;
			const copied = before.split('\n').findIndex((each) => each.trim() === wanted);
			return copied + 1 || Math.max(old_line - 1, 1);
		}
		if (!added) old_line += count;
		if (!removed) new_line += count;
	}
	return old_line;
}
