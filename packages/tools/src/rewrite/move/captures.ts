import { callee_name, contains } from '../ast.ts';
import { references_in } from '../analysis.ts';
import type { Analysis, Binding, Reference, Template, Write } from '../analysis.ts';

/** How something that is declared outside a template gets into the template's own file. */
export type Access = 'prop' | 'import' | 'copy' | 'host-export';

export type Captures = Map<Binding, Write>;

export function add_capture(captures: Captures, binding: Binding, write: Write): boolean {
	const known = captures.get(binding) ?? null;
	const strongest = known === 'assign' ? known : (write ?? known);
	const changed = !captures.has(binding) || strongest !== known;
	captures.set(binding, strongest);
	return changed;
}

export function access_of(binding: Binding, analysis: Analysis, runes: boolean): Access {
	const { kind, references, declaration } = binding;
	const in_module = binding.scope === analysis.module;

	if (kind === 'type') return in_module && binding.exported ? 'host-export' : 'copy';
	if (kind === 'import') {
		// In legacy mode, a file that mutates an import updates its own markup, and no other.
		const { module } = analysis.source.ast;
		const reactive = !runes && !(module && contains(module, declaration));
		return reactive && references.some(({ write }) => write) ? 'prop' : 'import';
	}

	const changes =
		references.some(({ write }) => write === 'assign') ||
		callee_name(binding.declarator?.init)?.startsWith('$derived');
	return in_module && !changes ? 'host-export' : 'prop';
}

/** `references`, and those of every type that has to be copied for them. */
export function with_types(analysis: Analysis, references: Reference[], template: Template) {
	const all = new Set(references);
	const seen = new Set<Binding>();

	for (const { binding } of all) {
		if (binding?.kind !== 'type' || seen.has(binding)) continue;
		seen.add(binding);
		if (binding.scope.isWithin(template.scope)) continue;
		if (access_of(binding, analysis, true) !== 'copy') continue;
		for (const reference of references_in(analysis, binding.declaration)) {
			if (reference.binding && contains(binding.declaration, reference.binding.declaration))
				continue;
			all.add(reference);
		}
	}
	return [...all];
}
