// Two rules are written for an effect that is a statement in a script, and misjudge an effect tag.
import type { Linter, Rule } from 'eslint';
import * as compiler from 'svelte/compiler';
import type { Analysis, AST } from 'svelte/compiler';
import { ACTION_CONTEXT } from '#shared/action-context';
import { blank_blocks } from './official.ts';
import { contains, Lines, type Span } from './text.ts';

/** It takes the tag for an expression that uses the result of the call. */
const VOID = '@typescript-eslint/no-confusing-void-expression';

/** It proposes `$derived(b)` for a `$state` and an `$effect(() => { a = b })`, wherever they stand. */
const DERIVED = 'svelte/prefer-writable-derived';

/** The file of an action has no template to tell by. Stock Svelte has no `analyze`. */
export function may_have_effect_tags(text: string): boolean {
	return text.includes('$effect') && ACTION_CONTEXT.test(text) && 'analyze' in compiler;
}

export function mend_effect_reports(
	messages: Linter.LintMessage[],
	text: string
): Linter.LintMessage[] {
	if (!messages.some(({ ruleId }) => ruleId === VOID || ruleId === DERIVED)) return messages;

	const analysis = compiler.analyze(blank_blocks(text), { loose: true });
	const lines = new Lines(text);

	return messages.filter((message) => {
		const at = lines.offset({ line: message.line, column: message.column - 1 });

		if (message.ruleId === VOID) return !analysis.effects.some((tag) => call_in(tag).start === at);

		const fix = message.ruleId === DERIVED && message.suggestions?.[0]?.fix;
		const tag = fix && analysis.effects.find((each) => removes_call(fix, each));
		if (!tag) return true;
		if (!is_in_same_component(at, tag, analysis)) return false;

		message.suggestions![0].fix = removing_braces(fix, tag);
		return true;
	});
}

function call_in({ expression }: AST.ExpressionTag): Span {
	return expression as typeof expression & Span;
}

function removes_call({ range }: Rule.Fix, tag: AST.ExpressionTag): boolean {
	return range[0] === call_in(tag).start || range[1] === call_in(tag).end;
}

/** The host's state cannot be derived from what an instance of a template knows. */
function is_in_same_component(
	at: number,
	tag: AST.ExpressionTag,
	{ templates }: Analysis
): boolean {
	const around = (offset: number) => templates.findLast((each) => contains(each, offset));
	return around(at) === around(tag.start);
}

/** The rule's fix reaches from the state to the call, in either order, and would leave `{}`. */
function removing_braces({ range, text }: Rule.Fix, tag: AST.ExpressionTag): Rule.Fix {
	const call = call_in(tag);

	return range[0] === call.start
		? { range: [tag.start, range[1]], text: text.slice(tag.end - call.end) }
		: { range: [range[0], tag.end], text: text.slice(0, tag.start - call.start) };
}
