// eslint-plugin-svelte works out by itself what a `svelte-ignore` covers. Inside an element, which is
// what it takes a template for, it finds only those before other elements. So it misses this one:
//
//   <svelte:template name="Row" let:a>
//     <!-- svelte-ignore state_referenced_locally -->
//     {let copy = $state(a)}
import type { Linter } from 'eslint';
import * as compiler from 'svelte/compiler';
import type { Analysis, Warning } from 'svelte/compiler';
import { blank, contains, Lines, type Span } from './text.ts';

const UNUSED = 'svelte/no-unused-svelte-ignore';
const WARNING = 'svelte/valid-compile';

/** A `svelte-ignore` comment, and the node that it is for. */
interface Ignore {
	comment: Span & { data: string };
	subject: Span;
}

/** Drops the reports that are wrong because a `svelte-ignore` at the top of a body was missed. */
export function heed_ignores(messages: Linter.LintMessage[], text: string): Linter.LintMessage[] {
	const in_doubt = messages.some(({ ruleId }) => ruleId === UNUSED || ruleId === WARNING);
	if (!in_doubt || !text.includes('svelte-ignore')) return messages;

	const analysis = compiler.analyze(text, { loose: true });
	const ignores = find_ignores(analysis);
	if (ignores.length === 0) return messages;

	const warnings = warnings_without(ignores, text, analysis);
	const lines = new Lines(text);

	return messages.filter(({ ruleId, message, line, column, endColumn = column }) => {
		const start = lines.offset({ line, column: column - 1 });

		const is_false = ({ comment, subject }: Ignore) =>
			warnings.some(({ code, position }) => {
				if (!position || !contains(subject, position[0])) return false;

				if (ruleId === UNUSED) {
					return contains(comment, start) && text.slice(start, start + endColumn - column) === code;
				}
				const is_reported =
					ruleId === WARNING && start === position[0] && message.endsWith(`(${code})`);
				return is_reported && comment.data.split(/[\s,]+/).includes(code);
			});
		return !ignores.some(is_false);
	});
}

function find_ignores({ templates }: Analysis): Ignore[] {
	return templates.flatMap(({ node: { fragment } }) =>
		fragment.nodes.flatMap((comment, index, nodes) => {
			if (comment.type !== 'Comment' || !comment.data.trim().startsWith('svelte-ignore')) return [];

			const subject = nodes.slice(index).find(({ type }) => type !== 'Comment' && type !== 'Text');
			return subject ? { comment, subject } : [];
		})
	);
}

/** What the compiler raises without these comments. Styles are left out, as they may be Sass. */
function warnings_without(
	ignores: Ignore[],
	text: string,
	{ ast, templates }: Analysis
): Warning[] {
	const styles = [ast, ...templates.map(({ node }) => node)].flatMap(
		({ css }) => css?.content ?? []
	);

	for (const { start, end } of [...styles, ...ignores.map(({ comment }) => comment)]) {
		text = text.slice(0, start) + blank(text.slice(start, end)) + text.slice(end);
	}
	try {
		return compiler.compile(text, { generate: false, experimental: { async: true } }).warnings;
	} catch {
		// `svelte/valid-compile` reports the error.
		return [];
	}
}
