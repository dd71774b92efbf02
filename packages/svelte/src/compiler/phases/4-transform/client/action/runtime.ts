// Code that actions need in the browser. The runtime is upstream's, so each file with an action gets it.
import { parse } from 'acorn';
import type * as ES from 'estree';
import { create_scopes, ScopeRoot } from 'upstream/phases/scope.js';
import { dev } from 'upstream/state.js';
import * as b from 'upstream/utils/builders.js';
import { TARGET_CODE } from '../../../../target-code.ts';
import { js } from '../../../../utils/code.ts';
import { copy } from '../../../../utils/copy.ts';

let target_module: ES.Expression | undefined;

/**
 * A function that returns the exports of `packages/shared/src/target`. It names each global through
 * `globalThis`, since the file may have a `Map` or a `Symbol` of its own.
 */
function build_target_module(): ES.Expression {
	const program = parse(TARGET_CODE, { sourceType: 'module', ecmaVersion: 2022 }) as ES.Program;
	const { scope } = create_scopes(program, new ScopeRoot(), false, null);

	const globals = [...scope.references.keys()].filter((x) => !scope.get(x) && x !== 'undefined');
	const { body } = copy(program, new Map(globals.map((name) => [name, `globalThis.${name}`])));

	const statements = body.map((item) => {
		if (item.type !== 'ExportNamedDeclaration') return item as ES.Statement;
		const names = item.specifiers.map(({ exported, local }) =>
			b.init((exported as ES.Identifier).name, local)
		);
		return b.return(b.object(names));
	});
	return b.arrow([], b.block(statements));
}

export function build_action_runtime(): ES.Statement[] {
	return [
		...js`
			import { on as $$on } from 'svelte/events';
			const $$load_dom = ${(target_module ??= build_target_module())};
			const $$dom = ${b.call('/* @__PURE__ */ $$load_dom')};
		`,
		...build_action(),
		...(dev ? build_report() : []),
		...build_target(),
		...build_spread_attachments(),
		...build_listeners()
	];
}

/**
 * Makes an action of a component whose anchor is the element. Each of `keys` is derived by itself, so
 * that a new parameter object disturbs only what reads a changed key. `$.snippet` gives the component
 * the branch that upstream expects, without which `onMount` would run before `bind:this`.
 * A write to a bindable prop goes to the parameter's setter, which an extracted action relies on.
 */
function build_action(): ES.Statement[] {
	return js`
		function $$action(component, keys, needs_branch, report) {
			const { Object } = globalThis;

			const getters = Object.create(null);
			keys.forEach((key, i) => {
				Object.defineProperty(getters, key, { get() { return $.get(this.$$values[i]); } });
			});

			function build_props(given) {
				let parameters = () => $$dom.resolve_parameters($.get(given), report);
				if (typeof $.get(given) === 'function') {
					const result = $.derived_safe_equal(parameters);
					parameters = () => $.get(result);
				}

				const values = keys.map((key) => $.derived_safe_equal(() => parameters()[key]));
				const declared = Object.defineProperty(Object.create(getters), '$$values', { value: values });

				const first = parameters();
				for (const key of keys) {
					const set = Object.getOwnPropertyDescriptor(first, key)?.set;
					if (!set) continue;
					Object.defineProperty(declared, key, { ...Object.getOwnPropertyDescriptor(getters, key), set });
				}
				return $.spread_props(parameters, declared);
			}

			function start(node, initial) {
				const given = $.mutable_source(initial, false, false);

				const destroy = $.effect_root(() => {
					if (needs_branch) $.snippet(node, () => component, build_props(given));
					else component(node, build_props(given));
				});

				destroy.destroy = destroy;
				destroy.update = (next) => void $.set(given, next);
				return destroy;
			}

			const action = $$dom.action_or_attachment(start);
			Object.defineProperty(action, 'name', { value: component.name });
			return Object.assign(action, component);
		}
	`;
}

/**
 * Makes the `report` of an action in development. It logs the error and does not throw it, since in
 * production the action runs with its defaults.
 */
function build_report(): ES.Statement[] {
	return js`
		function $$report_parameters(name, key) {
			const { Array, Error, JSON, String } = globalThis;
			let last;

			return (value) => {
				const text = typeof value === 'string' ? JSON.stringify(value) : Array.isArray(value) ? '[…]' : String(value);
				if (text === last) return;
				last = text;

				const object = '{ ' + key + ': ' + text + ' }';
				const error = new Error(
					'action_invalid_parameters\\nThe action \`' + name + '\` takes an object of props, so it ignores ' + text +
					'. Write \`{@attach ' + name + '(' + object + ')}\` or \`use:' + name + '={' + object + '}\`'
				);
				error.code = 'action_invalid_parameters';
				globalThis.console.error(error);
			};
		}
	`;
}

/** `$$target` stands in for `$.attribute_effect`, and takes the same arguments. */
function build_target(): ES.Statement[] {
	return js`
		function $$target(node, read, sync, async, blockers, scope_class) {
			const decoration = new $$dom.Decoration(node, $$on);
			$.render_effect(() => () => decoration.undo());

			$.template_effect((...values) => {
				const attributes = read(...values);
				if (scope_class) attributes.class = [attributes.class, scope_class];
				decoration.set(attributes, attributes[$.CLASS], attributes[$.STYLE]);
			}, sync, async, blockers);
		}
	`;
}

/** Wraps the `read` of a `<target>` with a spread, and runs the attachments that the spread holds. */
function build_spread_attachments(): ES.Statement[] {
	return js`
		function $$attach_spread(node, read) {
			const { Map, Object } = globalThis;
			const attached = new Map();

			function update(attributes) {
				for (const [key, { attachment, detach }] of attached) {
					if (attributes[key] === attachment) continue;
					attached.delete(key);
					detach();
				}

				for (const key of Object.getOwnPropertySymbols(attributes)) {
					if (key.description !== '@attach' || attached.has(key)) continue;
					const attachment = attributes[key];
					const detach = $.effect_root(() => $.attach(node, () => attachment));
					attached.set(key, { attachment, detach });
				}
				return attributes;
			}

			$.render_effect(() => () => update({}));
			return (...values) => update(read(...values));
		}
	`;
}

/** Upstream leaves a listener on an element, which ends with its component. A target lives on. */
function build_listeners(): ES.Statement[] {
	return js`
		function $$event(type, node, handler, capture, passive) {
			$.render_effect(() => $$dom.add_listener(node, $$on, type, handler, { capture, passive }));
		}

		function $$editable(node, property) {
			return {
				addEventListener: (type, handler) => $$event(type, node, handler),
				get [property]() { return node[property]; },
				set [property](value) { node[property] = value; }
			};
		}
	`;
}
