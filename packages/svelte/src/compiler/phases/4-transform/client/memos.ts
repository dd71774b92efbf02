// The runtime derives an effect's memoised values in the mode of the current component context. A
// template without a context may render under a component of the other mode, so it derives them itself.
import type * as ES from 'estree';
import * as b from 'upstream/utils/builders.js';
import type { Node } from '../../../../upstream/types.ts';
import type { Template } from '../../../model.ts';
import { copy } from '../../../utils/copy.ts';
import { arguments_of, callee_name, rewrite } from '../shared/expansion/code.ts';
import { fresh_id } from '../shared/expansion/hygiene.ts';

/** The functions that take a callback and then its memos, and the position of that callback. */
const EFFECTS = new Map([
	['$.attribute_effect', 1],
	['$.deferred_template_effect', 0],
	['$.template_effect', 0]
]);

/** An argument that upstream leaves out is `void 0`. */
const is_absent = (node: Node | undefined): boolean => !node || node.type === 'UnaryExpression';

/**
 * `$.template_effect(($0) => write($0), [() => cn(a)])` becomes
 * `const memo = $.derived(() => cn(a)); $.template_effect(() => { const value = $.get(memo); write(value) })`.
 */
export function declare_memos(
	statements: ES.Statement[],
	{ analysis, unit }: Template
): ES.Statement[] {
	const derived = analysis.runes ? '$.derived' : '$.derived_safe_equal';

	return rewrite(b.block(statements), (node) => {
		if (node.type !== 'ExpressionStatement' || node.expression.type !== 'CallExpression') return;

		const name = callee_name(node.expression);
		if (!EFFECTS.has(name)) return;

		const position = EFFECTS.get(name)!;
		const args = arguments_of(node, name)!;
		const [run, memos, awaited, blockers] = args.slice(position);
		if (memos?.type !== 'ArrayExpression' || !is_absent(awaited) || !is_absent(blockers)) return;

		const { params, body } = run as ES.ArrowFunctionExpression;
		const signals = params.map(() => fresh_id('memo', unit));
		const values = params.map(() => fresh_id('value', unit));

		const renames = new Map(params.map((id, i) => [(id as ES.Identifier).name, values[i].name]));
		const renamed = copy(body, renames);
		const end = position === 0 ? b.stmt : b.return;

		const callback = b.block([
			...values.map((value, i) => b.const(value, b.call('$.get', signals[i]))),
			...(renamed.type === 'BlockStatement' ? renamed.body : [end(renamed)])
		]);
		const others = args.length > position + 2 ? [b.void0, ...args.slice(position + 2)] : [];

		return [
			...signals.map((id, i) => b.const(id, b.call(derived, memos.elements[i] as ES.Expression))),
			b.stmt(b.call(name, ...args.slice(0, position), b.arrow([], callback), ...others))
		];
	}).body;
}
