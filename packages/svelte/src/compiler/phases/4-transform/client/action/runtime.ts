// Code that actions need in the browser. The runtime is upstream's, so each file with an action gets it.
import { parse } from 'acorn';
import type * as ES from 'estree';
import { create_scopes, ScopeRoot } from 'upstream/phases/scope.js';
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
		...build_target(),
		...build_listeners()
	];
}

/**
 * Makes an action of a component whose anchor is the element. Each of `keys` is derived by itself, so
 * that a new parameter object disturbs only what reads a changed key. `$.snippet` gives the component
 * the branch that upstream expects, without which `onMount` would run before `bind:this`.
 * A parameter's setter takes the writes to a bindable prop, which an extracted action relies on.
 */
function build_action(): ES.Statement[] {
	return js`
		function $$action(component, keys) {
			const { Object } = globalThis;

			function start(node, initial) {
				const given = $.mutable_source(initial, false, false);

				const destroy = $.effect_root(() => {
					const parameters = $.derived_safe_equal(() => $$dom.resolve_parameters($.get(given)));

					const declared = {};
					const first = $.get(parameters);
					for (const key of keys) {
						const value = $.derived_safe_equal(() => $.get(parameters)[key]);
						const set = Object.getOwnPropertyDescriptor(first, key)?.set;
						Object.defineProperty(declared, key, { get: () => $.get(value), set });
					}

					$.snippet(node, () => component, $.spread_props(() => $.get(parameters), declared));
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

/** Stands in for `$.attribute_effect`, and takes the same arguments. */
function build_target(): ES.Statement[] {
	return js`
		function $$target(node, read, sync, async, blockers, scope_class) {
			const { Map, Object } = globalThis;
			const decoration = new $$dom.Decoration(node, $$on);
			const attached = new Map();

			function attach_spread(attributes) {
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
			}

			$.render_effect(() => () => {
				attach_spread({});
				decoration.undo();
			});

			$.template_effect((...values) => {
				const attributes = read(...values);
				attributes.class = [attributes.class, scope_class];
				decoration.set(attributes, attributes[$.CLASS], attributes[$.STYLE]);
				attach_spread(attributes);
			}, sync, async, blockers);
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
