// An expansion creates each effect where its call would. This joins two of them only if they follow
// one another, with nothing between that could tell. So every update keeps its place in the order.
import type * as ES from 'estree';
import * as b from 'upstream/utils/builders.js';
import type { Node } from '../../../../upstream/types.ts';
import type { Unit } from '../../../model.ts';
import { js } from '../../../utils/code.ts';
import { every_child } from '../../../utils/copy.ts';
import { words } from '../../../utils/words.ts';
import { arguments_of, callee_name, is_inert } from '../shared/expansion/code.ts';
import { avoid_nan, CACHED_WRITES, is_cached, is_global } from './cached-writes.ts';

/**
 * Runtime functions that create no effect, run none of the user's code and read nothing that an
 * update writes. They walk to a DOM node, add a listener, or make a signal.
 */
const SILENT =
	words(`$.child $.delegated $.derived $.derived_safe_equal $.event $.first_child $.next
	$.only_child $.reset $.sibling $.state`);

function is_silent_value(node: Node, unit: Unit): boolean {
	// A global, such as `scrollY`, may depend on the DOM.
	if (node.type === 'Identifier') return !is_global(node.name, unit);
	if (node.type !== 'CallExpression') return is_inert(node);

	// A constant, as in `$.set_attribute(td, 'title', 'Total')`, is written once and to another element.
	const name = callee_name(node);
	const position = CACHED_WRITES.get(name);
	if (position !== undefined && node.arguments[position].type !== 'Literal') return false;

	const is_known = SILENT.has(name) || position !== undefined;
	return is_known && node.arguments.every((argument) => is_silent_value(argument, unit));
}

/** Whether an effect does the same if it is created after `statement`, and not before it. */
function is_silent(statement: ES.Statement, unit: Unit): boolean {
	if (statement.type === 'VariableDeclaration') {
		return statement.declarations.every(
			({ id, init }) => id.type === 'Identifier' && (!init || is_silent_value(init, unit))
		);
	}
	return statement.type === 'ExpressionStatement'
		? is_silent_value(statement.expression, unit)
		: statement.type === 'EmptyStatement';
}

/** The updates in `$.template_effect(() => { … })`, if it waits for nothing and all are cached. */
function cached_updates(statement: ES.Statement, unit: Unit): ES.Statement[] | undefined {
	const [run, ...others] = arguments_of(statement, '$.template_effect') ?? [];
	if (run?.type !== 'ArrowFunctionExpression' || others.length > 0) return;

	const updates = run.body.type === 'BlockStatement' ? run.body.body : [b.stmt(run.body)];
	return updates.every((update) => is_cached(update, unit)) ? updates : undefined;
}

/** Joins the effects in each block of `program`, in place. */
export function join_effects(program: ES.Program, unit: Unit): void {
	let nan_as_text: ES.Identifier | undefined;
	const as_text = (): ES.Identifier => (nan_as_text ??= unit.file.scope_root.unique('nan_as_text'));

	function join({ body }: ES.BlockStatement): void {
		let run: { index: number; updates: ES.Statement[] }[] = [];
		const removed = new Set<number>();

		function end_run(): void {
			if (run.length > 1) {
				const updates = run.flatMap(({ updates }) => updates.map((x) => avoid_nan(x, as_text)));
				body[run.pop()!.index] = b.stmt(b.call('$.template_effect', b.arrow([], b.block(updates))));
				for (const { index } of run) removed.add(index);
			}
			run = [];
		}

		for (const [index, statement] of body.entries()) {
			const updates = cached_updates(statement, unit);

			if (updates) run.push({ index, updates });
			else if (!is_silent(statement, unit)) end_run();
		}
		end_run();

		if (removed.size > 0) body.splice(0, Infinity, ...body.filter((_, i) => !removed.has(i)));
	}

	function visit(node: Node): boolean {
		if (node.type === 'BlockStatement') join(node);
		return every_child(node, visit);
	}

	visit(program);

	if (nan_as_text) {
		program.body.push(
			...js`function ${nan_as_text}(value) { return value === value ? value : 'NaN'; }`
		);
	}
}
