import type { AST } from 'svelte/compiler';
import * as b from 'upstream/utils/builders.js';
import type { Lookup, Names, TagUse, Template, Unit } from '../../model.ts';
import { id_at } from '../../utils/identifier.ts';
import { user_at } from '../../utils/scope.ts';
import { can_name, type Affixes } from './this.ts';

/** Records that a tag uses a function which it does not name in the source. */
export function refer(callee: Template | Lookup, { node, scope, path }: TagUse, unit: Unit): void {
	const id = id_at(callee.id.name, { start: node.start, end: node.start });

	callee.users.add(user_at(path, unit));
	unit.file.calls.add(id);

	if (callee.names.unit === unit) {
		if (scope.get(id.name)) scope.reference(id, path);
	} else {
		// The callee has to be hoisted out of each isolated body between this tag and its definition.
		let inner = unit;
		while (inner.template!.unit !== callee.names.unit) inner = inner.template!.unit;
		inner.outer_uses.push({ binding: callee.binding, node: id });
	}
}

/**
 * The function that finds a template by a string with the given ends. All tags that see the same
 * names share it, and it hands a miss on to the lookup of the fragment around.
 */
export function get_lookup(names: Names | null, affixes: Affixes, from: Unit): Lookup | null {
	if (!names) return null;

	const { unit, lookups, definitions } = names;
	const from_isolated = unit !== from;
	const key = JSON.stringify([affixes.prefix, affixes.suffix, from_isolated]);
	if (lookups.has(key)) return lookups.get(key)!;

	// To scopes and hoisting, a lookup is a snippet that uses its templates.
	const node = { type: 'SnippetBlock', metadata: {} } as AST.SnippetBlock;
	const id = unit.file.scope_root.unique('find_template');
	const holder = definitions[0].scope.parent!;
	const scope = holder.child();
	unit.markup.scopes.set(node, scope);

	const lookup: Lookup = {
		id,
		names,
		templates: definitions.filter(({ definition }) => can_name(definition, affixes)),
		outer: get_lookup(names.parent, affixes, from),
		beside: definitions[0],
		from_isolated,
		binding: holder.declare(id, 'normal', 'function', node),
		scope,
		users: new Set(),
		hoisted: false
	};

	lookup.binding.lookup = lookup;
	lookups.set(key, lookup);
	unit.lookups.push(lookup);

	for (const callee of lookup.outer ? [...lookup.templates, lookup.outer] : lookup.templates) {
		const reference = b.id(callee.id.name);
		callee.users.add(lookup);
		unit.file.calls.add(reference);
		if (!from_isolated && scope.get(reference.name)) scope.reference(reference, [node]);
	}
	for (const template of lookup.templates) template.escapes = true;

	return lookup;
}
