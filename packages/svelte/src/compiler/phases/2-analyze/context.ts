// In development every component has a context. Production leaves it out only where no program can
// tell: any function may call `setContext`, and the runtime asks the context for the mode.
import { get_rune } from 'upstream/phases/scope.js';
import type { Node, Scope } from '../../../upstream/types.ts';
import type { Unit } from '../../model.ts';
import { every_child } from '../../utils/copy.ts';
import { template_of } from '../../utils/markup.ts';
import { words } from '../../utils/words.ts';
import { pure_name } from './pure-functions.ts';
import { holds_code, PLAIN_MARKUP, PLAIN_RUNES } from './syntax.ts';

/** JavaScript that runs other code, or that writes, which runes mode forbids in an effect. */
const ACTIVE = words(`AssignmentExpression AwaitExpression ClassExpression ImportExpression
	NewExpression TaggedTemplateExpression UpdateExpression`);

/**
 * The first node in `nodes` whose rendering may depend on the component context. `filled` gives the
 * markup that takes the place of a node that the caller accounts for itself, such as a `<slot>` whose
 * content it knows.
 */
export function find_context_use(
	nodes: Node[],
	outer: Scope,
	unit: Unit,
	filled?: (node: Node) => Node[] | undefined
): Node | null {
	let use: Node | null = null;

	function found(node: Node): false {
		use = node;
		return false;
	}

	const scope_of = (node: Node, scope: Scope): Scope => unit.markup.scopes.get(node) ?? scope;

	function is_plain_markup(node: Node, around: Scope): boolean {
		const scope = scope_of(node, around);
		const all = (children: Node[]): boolean => children.every((x) => is_plain_markup(x, scope));

		// A definition renders nothing, but its `bind:this` assigns.
		if (node.type === 'SnippetBlock') {
			const bind = template_of(node)?.bind;
			return !bind || found(bind);
		}

		// A template provides the context that it and its content need.
		if (node.type === 'Component' && node.metadata.callee) return all(node.attributes);

		const replacement = filled?.(node);
		if (replacement) return all(replacement);

		if (!PLAIN_MARKUP.has(node.type)) return found(node);

		return every_child(node, (child, key) =>
			holds_code(node, key) ? is_plain_code(child, scope) : is_plain_markup(child, scope)
		);
	}

	function is_plain_code(node: Node, scope: Scope): boolean {
		// A function's body runs where the function is called.
		if (node.type === 'ArrowFunctionExpression' || node.type === 'FunctionExpression') return true;

		// The first read of a store calls `subscribe`.
		if (node.type === 'Identifier')
			return scope.get(node.name)?.kind !== 'store_sub' || found(node);

		if (node.type === 'CallExpression') {
			const rune = get_rune(node, scope);

			// Upstream knows the result's type only for globals such as `Math.round` and `String`.
			const is_plain = rune
				? PLAIN_RUNES.has(rune)
				: scope.evaluate(node).is_primitive || pure_name(node, scope, unit) !== undefined;
			if (!is_plain) return found(node);
		}

		if (ACTIVE.has(node.type)) return found(node);
		return every_child(node, (child) => is_plain_code(child, scope));
	}

	nodes.every((node) => is_plain_markup(node, outer));
	return use;
}
