// An effect repeats all of its updates when any of them has changed. So two effects can become one
// only if repeating an update does nothing: `$.set_text` has a cache, and `details.open = …` has none.
import type * as ES from 'estree';
import * as b from 'upstream/utils/builders.js';
import type { Node } from '../../../../upstream/types.ts';
import type { Unit } from '../../../model.ts';
import { every_child, map_children } from '../../../utils/copy.ts';
import { words } from '../../../utils/words.ts';
import { is_text_attribute } from '../shared/expansion/attributes.ts';
import { callee_name } from '../shared/expansion/code.ts';

/** The writes that compare a value with the last one, and the position of that value. */
export const CACHED_WRITES = new Map([
	['$.set_text', 1],
	['$.set_attribute', 2],
	['$.set_class', 2],
	['$.set_style', 1]
]);

const OPERATIONS = words(`BinaryExpression ChainExpression ConditionalExpression Identifier
	LogicalExpression MemberExpression SequenceExpression TemplateElement TemplateLiteral`);

/** Runtime functions that read. */
const READS = words('$.deep_read_state $.get $.safe_get');

export function is_global(name: string, { module }: Unit): boolean {
	return module.scope.references.has(name) && !module.scope.get(name);
}

/**
 * Whether `node` has no effect, and gives the same value while the state is the same. A new object
 * would miss the cache, unless `by_content` says that its properties are what is compared.
 */
function is_repeatable(node: Node, by_content: boolean, unit: Unit): boolean {
	const children = (): boolean => every_child(node, (x) => is_repeatable(x, by_content, unit));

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

			if (name === '$.clsx') return is_repeatable(argument, true, unit);
			if (name === '$.untrack' && argument.type === 'ArrowFunctionExpression') {
				return is_repeatable(argument.body, by_content, unit);
			}
			if (READS.has(name)) return children();

			// A store, a prop and a snippet's parameter are read as `name()`. Upstream moves the user's
			// own calls out of the effect, except for those of a global.
			return name !== '' && !argument && !is_global(name, unit);
		}
		default:
			return OPERATIONS.has(node.type) && children();
	}
}

/** The call in an update. With directives, `classes = $.set_class(…)` keeps their last values. */
function write_of(update: Node): ES.CallExpression | undefined {
	if (update.type !== 'ExpressionStatement') return;

	const { expression } = update;
	const is_kept =
		expression.type === 'AssignmentExpression' && expression.left.type === 'Identifier';
	const call = is_kept ? expression.right : expression;
	return call.type === 'CallExpression' && CACHED_WRITES.has(callee_name(call)) ? call : undefined;
}

/** Hydration leaves the address of a `<link>` alone, and so does not remember its value. */
function is_cached_attribute([element, name]: ES.Expression[], { output }: Unit): boolean {
	const node = output.elements.get((element as ES.Identifier).name);
	const is_text = is_text_attribute((name as ES.SimpleLiteral).value as string);
	return is_text && !!node && node.name.toLowerCase() !== 'link';
}

/** Whether `update` does nothing when it is repeated, once `avoid_nan` has been applied to it. */
export function is_cached(update: Node, unit: Unit): boolean {
	// `const value = $.get(memo)`
	if (update.type === 'VariableDeclaration') {
		return update.declarations.every(({ init }) => !!init && is_repeatable(init, false, unit));
	}

	const call = write_of(update);
	if (!call) return false;

	const name = callee_name(call);
	const args = call.arguments as ES.Expression[];
	if (name === '$.set_attribute' && !is_cached_attribute(args, unit)) return false;

	// `$.set_class` never caches `undefined`. Upstream gives it text, and a resolved spread may not.
	const is_choice = name === '$.set_class' && args[2].type === 'ConditionalExpression';
	if (is_choice && (args[2] as ES.ConditionalExpression).alternate.type === 'Identifier')
		return false;

	return args.every((x, i) => is_repeatable(x, i > CACHED_WRITES.get(name)!, unit));
}

/** `NaN` is the one value that misses every cache. These writes treat the text `NaN` as they do the number. */
export function avoid_nan(update: ES.Statement, as_text: () => ES.Identifier): ES.Statement {
	const call = write_of(update);
	if (!call) return update;

	const name = callee_name(call);

	const wrap = (value: Node): Node =>
		value.type === 'Literal' || value.type === 'TemplateLiteral'
			? value
			: b.call(as_text(), value as ES.Expression);

	/** `{ color }`, or a list of two such objects. */
	const wrap_styles = (node: Node): Node =>
		node.type === 'Property'
			? { ...node, value: wrap(node.value) as ES.Expression, shorthand: false }
			: map_children(node, wrap_styles);

	const args = call.arguments.map((value, i) => {
		if (i === CACHED_WRITES.get(name)) return wrap(value);
		return name === '$.set_style' && i === 3 ? wrap_styles(value) : value;
	});

	const replace = (node: Node): Node =>
		node === call ? ({ ...call, arguments: args } as Node) : map_children(node, replace);
	return replace(update) as ES.Statement;
}
