// Upstream takes `$props` for a store as soon as the script declares `props`. But the runes that a
// template calls for itself must not depend on what its host has named its variables.
import { get_rune } from 'upstream/phases/scope.js';
import { is_rune } from 'upstream/../utils.js';
import { hide } from '../../../upstream/bindings.ts';
import type { Reference, Scope } from '../../../upstream/types.ts';
import type { Unit } from '../../model.ts';
import { remove_outer_references } from '../../utils/scope.ts';

/** Whether a reference is called as a rune is, as in `$state(0)` and `$state.raw([])`. */
export function is_rune_call({ node, path }: Reference, scope: Scope): boolean {
	const parent = path.at(-1);
	const is_member = parent?.type === 'MemberExpression' && parent.object === node;
	const call = is_member ? path.at(-2) : parent;

	if (call?.type !== 'CallExpression' || call.callee !== (is_member ? parent : node)) return false;
	return get_rune(call, scope) !== null;
}

/** Makes `name` a rune in `scope`, where upstream would otherwise look for a store. */
function treat_as_rune(name: string, scope: Scope): void {
	remove_outer_references(name, scope);
	scope.references.delete(name);

	// The host may subscribe to a store of that name as well.
	hide(name, scope);
}

/** Keeps a unit's runes from being taken for stores. Returns whether any needed that. */
export function resolve_rune_conflicts({ templates, module, instance }: Unit): boolean {
	const conflicts: [string, Scope][] = [];

	for (const name of module.scope.references.keys()) {
		const variable = is_rune(name) && instance.scope.get(name.slice(1));
		if (!variable) continue;

		// All runes of an isolated body are its own. A plain template shares the rest with its host.
		const scopes = variable.is_outer ? [instance.scope] : [];
		if (name === '$props' || name === '$bindable') scopes.push(...templates.map((t) => t.scope));

		for (const scope of scopes) {
			const references = scope.references.get(name) ?? [];
			const is_called = references.some((reference) => is_rune_call(reference, scope));
			if (is_called) conflicts.push([name, scope]);
		}
	}

	// Inner scopes first, since `treat_as_rune` takes the references from all scopes around it.
	for (const [name, scope] of conflicts.reverse()) {
		if (scope.references.has(name)) treat_as_rune(name, scope);
	}
	return conflicts.length > 0;
}
