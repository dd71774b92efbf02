import type { Edits } from '#shared/edits';
import { contains, span, ts_part } from '../ast.ts';
import { declared_in, type Analysis, type Binding } from '../analysis.ts';
import { is_type_parameter } from '../generics.ts';

/**
 * The types of a generic component move to the host's script, which does not see its parameters.
 * So `interface Props { item: T }` becomes `interface Props<T>`, and each use `Props<T>`.
 */
export function pass_type_parameters(child: Analysis, edits: Edits): void {
	const names = child.generics.map(({ name }) => name);
	const types = declared_in(child, child.instance).filter(({ kind }) => kind === 'type');

	const generic = new Set<Binding>();
	const open = new Set(
		child.references.filter(({ binding }) => binding && is_type_parameter(child, binding))
	);
	for (const reference of open) {
		const type = types.find(({ declaration }) => contains(declaration, reference));
		if (!type) continue;
		generic.add(type);
		for (const use of type.references) open.add(use);
	}

	/** Adds to the front of a list in angle brackets, or makes one at `end`. */
	function prepend(list: object | undefined, end: number, added: string[]): void {
		if (list) edits.insert(span(list).start + 1, `${added.join(', ')}, `);
		else edits.insert(end, `<${added.join(', ')}>`);
	}

	// A type cannot have a `const` parameter, nor one with a default ahead of its own.
	const declared = child.generics.map(({ name, constraint }) =>
		constraint ? `${name} extends ${edits.slice(constraint)}` : name
	);
	for (const { declaration, id, references } of generic) {
		prepend(ts_part(declaration, 'typeParameters'), span(id!).end, declared);
		for (const { parent, end } of references) {
			prepend(ts_part(parent, 'typeArguments') ?? ts_part(parent, 'typeParameters'), end, names);
		}
	}
}
