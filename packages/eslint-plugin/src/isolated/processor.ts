import type { Linter, Rule } from 'eslint';
import { may_have_effect_tags, mend_effect_reports } from '../effect-tags.ts';
import { meta } from '../meta.ts';
import { processor as official } from '../official.ts';
import { is_isolated, read_markup, type Markup } from '../markup.ts';
import { heed_ignores } from '../svelte-ignore.ts';
import { contains, Lines, type Span } from '../text.ts';
import { as_file } from './file.ts';

/** Rules that speak of the file on disk, and so are asked only once, of the whole. */
const WHOLE_FILE_RULES = new Set<string | null>([
	'svelte/valid-compile',
	'svelte/valid-prop-names-in-kit-pages',
	'svelte/no-export-load-in-svelte-module-in-kit-pages',
	'svelte/indent',
	'eol-last',
	'@stylistic/eol-last'
]);

const pending = new Map<string, { text: string; bodies: Span[] }>();

/**
 * Lints a file once for itself and once for each isolated template, so that every rule finds that
 * template's script, style and scope where it would in a component of its own.
 */
export const processor: Linter.Processor = {
	meta,
	supportsAutofix: true,

	preprocess(source, filename) {
		const blocks = official.preprocess(source, filename);
		pending.delete(filename);

		// ESLint's positions do not count a byte order mark.
		const text = source.replace(/^\uFEFF/, '');
		if (!try_markup(text) && !may_have_effect_tags(text)) return blocks;

		const isolated = isolated_files(text);
		pending.set(filename, { text, bodies: isolated.map(({ body }) => body) });

		// Blocks that are strings keep the file's name, and so its config and its TypeScript project.
		return [...blocks, ...isolated.map(({ file }) => file)];
	},

	postprocess([host, ...files], filename) {
		const state = pending.get(filename);
		pending.delete(filename);
		if (!state || host.some(({ fatal }) => fatal)) return official.postprocess([host], filename);

		const { text, bodies } = state;
		const lines = new Lines(text);
		const innermost = ({ line, column }: Linter.LintMessage) =>
			bodies.findLast((body) => contains(body, lines.offset({ line, column: column - 1 })));

		const messages = host.filter(
			(message) => message.ruleId === 'svelte/valid-compile' || !innermost(message)
		);

		bodies.forEach((body, i) => {
			for (const message of files[i]) {
				if (!message.fatal && innermost(message) !== body) continue;
				if (!WHOLE_FILE_RULES.has(message.ruleId)) messages.push(confine_fixes(message, body));
			}
		});

		messages.sort((a, b) => a.line - b.line || a.column - b.column);
		return official.postprocess(
			[mend_effect_reports(heed_ignores(messages, text), text)],
			filename
		);
	}
};

/** Each isolated template as a file, followed by those that it holds. */
function isolated_files(text: string): Array<{ body: Span; file: string }> {
	const markup = try_markup(text);

	return (markup?.definitions.filter(is_isolated) ?? []).flatMap((definition) => {
		const file = as_file(text, markup!, definition);
		return [{ body: definition.body, file }, ...isolated_files(file)];
	});
}

function try_markup(text: string): Markup | null {
	try {
		return read_markup(text);
	} catch {
		// The parser meets the same error, and reports it with its position.
		return null;
	}
}

/** Outside the body, the text that a rule saw is not the user's. */
function confine_fixes(message: Linter.LintMessage, body: Span): Linter.LintMessage {
	const is_inside = ({ range }: Rule.Fix) => body.start <= range[0] && range[1] <= body.end;

	if (message.fix && !is_inside(message.fix)) delete message.fix;
	message.suggestions &&= message.suggestions.filter(({ fix }) => is_inside(fix));
	return message;
}
