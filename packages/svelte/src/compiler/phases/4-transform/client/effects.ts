// An effect repeats all of its updates when any of them has changed. So two effects can become one
// only if repeating an update does nothing: `$.set_text` has a cache, and `details.open = …` has none.
import type * as ES from 'estree';
import * as b from 'upstream/utils/builders.js';
import type { ClientState, Node } from '../../../../upstream/types.ts';
import { every_child } from '../../../utils/copy.ts';
import { words } from '../../../utils/words.ts';

/** The writes that compare a value with the last one, and the position of that value. */
const CACHED = new Map([
	['$.set_text', 1],
	['$.set_attribute', 2],
	['$.set_class', 2],
	['$.set_style', 1]
]);

const OPERATIONS = words(`BinaryExpression ChainExpression ConditionalExpression Identifier
	LogicalExpression MemberExpression SequenceExpression TemplateElement TemplateLiteral`);

/** Runtime functions that read. */
const READS = words('$.deep_read_state $.get $.safe_get');

const LISTENERS = words('$.delegated $.event');

function callee_name({ callee }: ES.CallExpression): string {
	return callee.type === 'Identifier' ? callee.name : '';
}

/**
 * Whether `node` has no effect, and gives the same value while the state is the same. A new object
 * would miss the cache, unless `by_content` says that its properties are what is compared.
 */
function is_repeatable(node: Node, by_content: boolean): boolean {
	const children = (): boolean => every_child(node, (child) => is_repeatable(child, by_content));

	switch (node.type) {
		case 'Literal':
			return !('regex' in node);
		case 'UnaryExpression':
			return node.operator !== 'delete' && children();
		case 'ArrayExpression':
		case 'ObjectExpression':
		case 'Property':
			return by_content && children();
		case 'CallExpression': {
			const name = callee_name(node);
			const [argument] = node.arguments;

			if (name === '$.clsx') return is_repeatable(argument, true);
			if (name === '$.untrack' && argument.type === 'ArrowFunctionExpression') {
				return is_repeatable(argument.body, by_content);
			}

			// A store, a prop and a snippet's parameter are read as `name()`. Upstream moves the calls
			// of the file's own functions out of the effect.
			return name !== '' && (READS.has(name) || !argument) && children();
		}
		default:
			return OPERATIONS.has(node.type) && children();
	}
}

function is_cached(update: Node): boolean {
	if (update.type === 'JoinedUpdates') return true;
	if (update.type !== 'ExpressionStatement') return false;

	// With directives, `classes = $.set_class(…)` keeps their last values.
	const { expression } = update;
	const is_kept =
		expression.type === 'AssignmentExpression' && expression.left.type === 'Identifier';
	const call = is_kept ? expression.right : expression;
	if (call.type !== 'CallExpression') return false;

	const position = CACHED.get(callee_name(call));
	return position !== undefined && call.arguments.every((x, i) => is_repeatable(x, i > position));
}

function flatten(node: Node): ES.Statement[] {
	return node.type === 'JoinedUpdates' ? node.body : [node as ES.Statement];
}

/** `bind:value` reads the `max` that an update has set. Adding a listener reads nothing. */
function is_listener(statement: ES.Statement): boolean {
	return (
		statement.type === 'ExpressionStatement' &&
		statement.expression.type === 'CallExpression' &&
		LISTENERS.has(callee_name(statement.expression))
	);
}

/**
 * Takes a part's updates, if they can run in another effect, and so after the rest of the part.
 * Memoised values belong to its own effect.
 */
export function take_updates({ update, after_update, memoizer }: ClientState): ES.Statement[] {
	const can_join =
		memoizer.apply().length === 0 && update.every(is_cached) && after_update.every(is_listener);

	return can_join ? update.splice(0).flatMap(flatten) : [];
}

/** Builds a fragment's effect. Parts share it if its own updates allow that, and else share another. */
export function build_effect(
	upstream: (state: ClientState) => ES.Statement,
	state: ClientState
): ES.Statement {
	const joined = state.update.filter(({ type }) => type === 'JoinedUpdates').flatMap(flatten);
	if (joined.length === 0) return upstream(state);

	// In a call, the effects of the parts come first.
	const own = state.update.filter(({ type }) => type !== 'JoinedUpdates');
	if (own.every(is_cached)) return upstream({ ...state, update: [...joined, ...own] });

	const shared = b.call('$.template_effect', b.arrow([], b.block(joined)));
	return b.block([b.stmt(shared), upstream({ ...state, update: own })]);
}
