import type * as ES from 'estree';
import { build_template } from 'upstream/phases/3-transform/server/visitors/shared/utils.js';
import * as b from 'upstream/utils/builders.js';
import type { Node } from '../../../../upstream/types.ts';
import type { Unit } from '../../../model.ts';
import { every_child } from '../../../utils/copy.ts';
import { arguments_of } from '../shared/expansion/code.ts';
import { fresh_id } from '../shared/expansion/hygiene.ts';

/** The string in `$$renderer.push(`…`)`. */
export function pushed_string(statement: Node): ES.TemplateLiteral | undefined {
	const [value] = arguments_of(statement, '$$renderer.push') ?? [];
	return value?.type === 'TemplateLiteral' ? value : undefined;
}

/**
 * Joins the writes of a body and its content in `$$renderer.component(($$renderer) => { … })`. If one
 * is left, its string becomes part of the caller's, and the renderer of the context stays empty.
 */
export function join_writes(statement: ES.Statement, unit: Unit): ES.Statement[] {
	const [render] = arguments_of(statement, '$$renderer.component') ?? [];
	if (render?.type !== 'ArrowFunctionExpression') return [statement];

	const { body } = render.body as ES.BlockStatement;
	const joined = build_template(body.map((each) => pushed_string(each) ?? each));
	const call = (statements: ES.Statement[]): ES.Expression =>
		b.call('$$renderer.component', { ...render, body: b.block(statements) });

	const string = joined.length > 0 && pushed_string(joined.at(-1)!);
	const others = joined.slice(0, -1);
	if (!string || [...others, string].some(may_write)) return [b.stmt(call(joined))];

	const html = fresh_id('html', unit);
	const run = call([...others, b.stmt(b.assignment('=', html, string))]);
	return [b.let(html), ...build_template([b.sequence([run, html])])];
}

/** Upstream also writes `$$renderer.push` as one identifier. */
function may_write(node: Node): boolean {
	if (node.type === 'Identifier') return node.name.startsWith('$$renderer');
	return !every_child(node, (child) => !may_write(child));
}
