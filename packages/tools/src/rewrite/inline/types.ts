import { declared_in, references_in, type Analysis, type Binding } from '../analysis.ts';
import { contains } from '../ast.ts';

/**
 * The types that a component's instance script exports, with the types and imports that they name.
 * These can move to the host's `<script module>`. There are none if one of them needs the instance.
 */
export function exported_types(child: Analysis): Binding[] {
	const script = child.ast.instance;
	const own = declared_in(child, child.instance);
	const found = new Set(own.filter(({ kind, exported }) => kind === 'type' && exported));

	for (const { declaration, kind } of found) {
		for (const { binding } of kind === 'type' ? references_in(child, declaration) : []) {
			if (!binding || !contains(script!, binding.declaration)) continue;
			if (contains(declaration, binding.declaration)) continue;
			if (binding.kind !== 'type' && binding.kind !== 'import') return [];
			found.add(binding);
		}
	}
	return [...found];
}
