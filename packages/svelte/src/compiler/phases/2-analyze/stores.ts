// Upstream makes every `$name` a subscription of the file's component. A template subscribes for
// itself to its own variables and, if it is hoisted, to those of the module.
import { store_invalid_scoped_subscription } from 'upstream/errors.js';
import { is_rune } from 'upstream/../utils.js';
import * as b from 'upstream/utils/builders.js';
import { hide, share_blocker } from '../../../upstream/bindings.ts';
import type { Binding, Reference, Scope } from '../../../upstream/types.ts';
import type { Template, Unit } from '../../model.ts';
import {
	body_scope,
	free_variables,
	is_module_level,
	template_around,
	remove_outer_references
} from '../../utils/scope.ts';
import { is_rune_call } from './runes.ts';

/** `count` for `$count`. */
export function store_of({ node, scope }: Binding): Binding | null {
	return scope.get(node.name.slice(1));
}

/** Whether a binding is the `$name` of an import or of a variable of `<script module>`. */
export function is_module_store(binding: Binding): boolean {
	const store = binding.kind === 'store_sub' && store_of(binding);
	return !!store && is_module_level(store);
}

/** Whether all instances of the host see the same value in a variable. */
export function belongs_to_module(binding: Binding): boolean {
	return is_module_level(binding) || is_module_store(binding);
}

function subscribe(template: Template, scope: Scope, name: string): void {
	const binding = scope.declare(b.id(name), 'store_sub', 'synthetic');
	binding.references = scope.references.get(name)!;
	template.stores.push(share_blocker(binding, store_of(binding)!));

	remove_outer_references(name, scope);
}

/** The innermost scope around a reference. */
function scope_at({ path }: Reference, { markup }: Unit): Scope {
	const scope = markup.scopes.get(path.findLast((node) => markup.scopes.has(node))!)!;

	// Of a definition's attributes only `bind:this` holds code, which belongs outside.
	return scope.template ? scope.parent! : scope;
}

/**
 * At a write to `count`, upstream ends the subscription of any `$count` that it can see, although
 * a template's `count` may have nothing to do with that of its host.
 */
function hide_outer_stores({ markup }: Unit): void {
	const names = [...markup.scope.references.keys()].filter((name) => name[0] === '$');

	for (const scope of markup.scopes.values()) {
		for (const name of names) {
			const is_reused = scope.declarations.has(name.slice(1)) && !scope.references.has(name);
			if (is_reused && template_around(scope)) hide(name, scope);
		}
	}
}

/** Declares `$name` beside each prop and top-level declaration that a template uses as a store. */
export function declare_own_stores(unit: Unit): void {
	hide_outer_stores(unit);

	// Inner templates first, since they take their references from the templates around them.
	for (const template of unit.templates.toReversed()) {
		if (template.isolated) continue;

		for (const scope of [body_scope(template), template.scope]) {
			for (const [name, references] of scope.references) {
				const store = name[0] === '$' && name[1] !== '$' && scope.declarations.get(name.slice(1));
				if (!store || scope.get(name)) continue;

				// `$state(0)` is the rune, even beside `let:state`.
				if (is_rune(name) && references.some((each) => is_rune_call(each, scope))) continue;

				// `{#each stores as store}{$store}{/each}` is an error, as it is in a file.
				const shadowed = references.find((x) => scope_at(x, unit).get(name.slice(1)) !== store);
				if (shadowed) store_invalid_scoped_subscription(shadowed.node);

				subscribe(template, scope, name);
			}
		}
	}
}

/** A hoisted template has no host to subscribe for it. */
export function take_over_stores(template: Template): void {
	const { scope } = template;

	for (const { name, binding } of free_variables(scope)) {
		if (binding?.kind === 'store_sub') subscribe(template, scope, name);
	}
}

/** Removes the subscriptions that only hoisted templates have used. */
export function drop_unused_stores({ instance: { scope } }: Unit): void {
	for (const [name, { kind }] of scope.declarations) {
		if (kind === 'store_sub' && !scope.references.has(name)) scope.declarations.delete(name);
	}
}
