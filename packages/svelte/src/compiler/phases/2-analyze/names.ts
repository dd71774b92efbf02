import { is_reserved } from 'upstream/../utils.js';
import type { Binding, Scope } from '../../../upstream/types.ts';
import type { File, Names, Template } from '../../model.ts';
import { words } from '../../utils/words.ts';
import { declare_template } from './scopes.ts';

/** Names that mean something to upstream's handling of snippets, or to the code that we generate. */
const RESERVED = words('children failed pending undefined globalThis customElements');

/** The names that more than one variable of the file has. */
function find_shared_names(file: File): Set<string> {
	const first = new Map<string, Binding>();
	const shared = new Set<string>();

	function note({ declarations }: Scope): void {
		for (const [name, binding] of declarations) {
			if (!first.has(name)) first.set(name, binding);
			else if (first.get(name) !== binding) shared.add(name);
		}
	}

	for (const { module, instance, markup, tags } of file.units) {
		for (const { scopes } of [module, instance, markup]) scopes.forEach(note);
		for (const { node } of tags) Object.values(node.metadata.scopes).forEach(note);
	}
	return shared;
}

/** Gives each template's function a name that nothing shadows, so that any tag can call it. */
export function assign_ids(file: File): void {
	const shared = find_shared_names(file);

	for (const template of file.templates) {
		const { id, binding, unit, top_level } = template;
		const outer = template.scope.parent!;

		// A nested function may end up in a wider block than its fragment, where it would hide a global.
		const hides_global = !top_level && unit.module.scope.references.has(id.name);
		if (binding && !shared.has(id.name) && !hides_global) continue;

		id.name = reserve_name(id.name || 'template', file);

		if (binding) outer.declarations.set(id.name, binding);
		else template.binding = declare_template(template, outer);
	}
}

function reserve_name(wanted: string, { scope_root }: File): string {
	const name = wanted.replaceAll('$', '_').replaceAll('-', '_');
	if (RESERVED.has(name) || is_reserved(name)) return scope_root.unique(`${name}_`).name;
	if (scope_root.conflicts.has(name)) return scope_root.unique(name).name;

	scope_root.conflicts.add(name);
	return name;
}

export function find_template(names: Names | null | undefined, name: string): Template | undefined {
	for (; names; names = names.parent) {
		const template = names.templates.get(name);
		if (template) return template;
	}
}

export function names_in_scope(names: Names | null | undefined): string[] {
	return names ? [...new Set([...names.templates.keys(), ...names_in_scope(names.parent)])] : [];
}
