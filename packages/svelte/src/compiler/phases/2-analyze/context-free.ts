// Any function may call `setContext`, `onMount` or the like. These rules name the calls that do not,
// so that a template with only such calls needs no component context.
import type * as ES from 'estree';
import { get_rune } from 'upstream/phases/scope.js';
import { object } from 'upstream/utils/ast.js';
import { walk } from 'zimmerframe';
import type { Node, Scope, ScopeState } from '../../../upstream/types.ts';
import type { Unit } from '../../model.ts';
import { words } from '../../utils/words.ts';

const GLOBALS = words(`Array BigInt Boolean Date Intl JSON Map Math Number Object RegExp Set String
	URL URLSearchParams console decodeURI decodeURIComponent encodeURI encodeURIComponent isFinite
	isNaN parseFloat parseInt`);

const METHODS = words(`at charAt concat endsWith entries flat format getDate getDay getFullYear
	getHours getMinutes getMonth getSeconds getTime has includes indexOf join keys lastIndexOf
	localeCompare normalize padEnd padStart push repeat slice split startsWith substring toDateString
	toFixed toISOString toLocaleDateString toLocaleLowerCase toLocaleString toLocaleTimeString
	toLocaleUpperCase toLowerCase toPrecision toReversed toString toUpperCase trim trimEnd trimStart
	values`);

/** Built-in methods that call their arguments. */
const CALLING = words(`every filter find findIndex findLast flatMap from groupBy map reduce replace
	replaceAll some sort toSorted`);

const RUNES_WITH_CONTEXT = words('$bindable $effect $effect.pre $effect.root');

export type Call = ES.CallExpression | ES.TaggedTemplateExpression;

const verdicts = new WeakMap<Node, boolean>();

export function is_context_free(call: Call, scope: Scope, unit: Unit): boolean {
	if (call.type === 'TaggedTemplateExpression') return is_free_function(call.tag, scope, unit);

	const rune = get_rune(call, scope);
	if (rune === '$derived.by') return is_free_function(call.arguments[0], scope, unit);
	if (rune) return !RUNES_WITH_CONTEXT.has(rune);

	const { callee } = call;

	if (callee.type === 'MemberExpression' && !callee.computed) {
		const { name } = callee.property as ES.Identifier;

		if (may_have_own_methods(callee.object, scope)) return false;
		if (METHODS.has(name)) return true;
		if (CALLING.has(name)) {
			const callback =
				call.arguments[['from', 'groupBy', 'replace', 'replaceAll'].includes(name) ? 1 : 0];
			return !callback || callback.type === 'Literal' || is_free_function(callback, scope, unit);
		}
	}

	return is_free_function(callee, scope, unit);
}

/** Whether a value may be an object of the user's, whose methods only share the names of built-ins. */
function may_have_own_methods(node: Node, scope: Scope, seen = new Set<Node>()): boolean {
	if (node.type === 'Identifier') {
		const binding = scope.get(node.name);
		if (binding?.declaration_kind === 'import') return true;

		const initial = binding?.initial;
		if (!initial || seen.has(initial)) return false;
		return may_have_own_methods(initial, binding.scope, seen.add(initial));
	}

	if (node.type === 'CallExpression' || node.type === 'NewExpression') {
		const rune = get_rune(node, scope);
		if (rune) return node.arguments.some((value) => may_have_own_methods(value, scope, seen));

		const root = object(node.callee);
		if (root === node.callee) return !GLOBALS.has(root.name) || scope.get(root.name) !== null;
		return !!root && scope.get(root.name)?.declaration_kind === 'import';
	}

	return ['ObjectExpression', 'ClassDeclaration', 'ClassExpression'].includes(node.type);
}

function is_free_function(node: ES.Node | undefined, scope: Scope, unit: Unit): boolean {
	if (node?.type === 'ArrowFunctionExpression' || node?.type === 'FunctionExpression') {
		return has_free_body(node, scope, unit);
	}

	const root = node && object(node);
	if (!root) return false;

	const binding = scope.get(root.name);
	if (!binding) return GLOBALS.has(root.name);

	const { initial, updated, kind, borrowed } = binding;
	if (node !== root || updated || borrowed || kind.endsWith('prop')) return false;
	return !!initial?.type.includes('Function') && has_free_body(initial!, binding.scope, unit);
}

function has_free_body(fn: Node, outer: Scope, unit: Unit): boolean {
	if (verdicts.has(fn)) return verdicts.get(fn)!;

	// Until it is known, which a recursive function never is.
	verdicts.set(fn, false);
	let free = true;

	const state: ScopeState = { scope: outer };
	walk(fn, state, {
		_(node, { state, next, stop }) {
			const scope =
				unit.markup.scopes.get(node) ??
				unit.instance.scopes.get(node) ??
				unit.module.scopes.get(node) ??
				state.scope;

			if (is_call(node)) free &&= is_context_free(node, scope, unit);
			if (free) next({ scope });
			else stop();
		}
	});

	verdicts.set(fn, free);
	return free;
}

function is_call(node: Node): node is Call {
	return (
		node.type === 'CallExpression' ||
		node.type === 'NewExpression' ||
		node.type === 'TaggedTemplateExpression'
	);
}
