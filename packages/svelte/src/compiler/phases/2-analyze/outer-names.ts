import { is_rune } from 'upstream/../utils.js';
import type { Binding, Reference } from '../../../upstream/types.ts';
import type { Unit } from '../../model.ts';
import { is_callable, is_module_level, top_scope } from '../../utils/scope.ts';
import { refuse_capture } from './hoist.ts';
import { is_rune_call } from './runes.ts';

/**
 * An isolated body has a module scope of its own, so that its imports and runes stay its own. This
 * adds to it the outer variables that the body uses.
 */
export function declare_outer_names(unit: Unit): void {
	if (!unit.template) return;
	const { scope } = unit.module;

	for (const [name, references] of scope.references) {
		if (references.length === 0) continue;
		if (is_rune(name) && references.some((reference) => is_rune_call(reference, scope))) continue;

		const variable = name.startsWith('$') ? name.slice(1) : name;

		// The script can also use the snippets at the top level of the body.
		if (!top_scope(unit).get(variable)) declare_outer_name(unit, variable, references);
	}
}

function declare_outer_name(unit: Unit, name: string, references: Reference[]): Binding | null {
	const { template } = unit;
	if (!template) return null;

	const outer = template.unit;
	const inside = references.map(({ node, path }) => ({ node, path: [template.node, ...path] }));
	const binding = top_scope(outer).get(name) ?? declare_outer_name(outer, name, inside);
	if (!binding) return null;

	const { node } = references[0];
	if (!is_callable(binding) && !is_module_level(binding)) {
		refuse_capture(template, 'isolated', name, node);
	}

	unit.outer_uses.push({ binding, node });
	if (binding.template) binding.references.push(...inside);

	// What the body's analysis learns about the variable must not reach the host's.
	const view: Binding = Object.create(binding, { blocker: { value: null, writable: true } });
	view.is_outer = true;
	if (is_callable(binding)) view.scope = unit.module.scope;

	unit.module.scope.declarations.set(name, view);
	return view;
}
