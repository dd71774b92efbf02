// Upstream gives each component its own groups for `bind:group`. But inputs in a template that bind
// to a place outside it are one group across its instances, so that group lives with the variable.
import type * as ES from 'estree';
import type { Binding } from '../../../upstream/types.ts';
import type { File, GroupBinding } from '../../model.ts';
import { declaring_component, is_module_level } from '../../utils/scope.ts';
import { export_name } from './exports.ts';
import { is_module_store, store_of } from './stores.ts';

/** The keys that lead from the variable to the place: `key` and `'tags'` in `form[key].tags`. */
export function keys_of(expression: ES.Node): ES.Expression[] {
	if (expression.type !== 'MemberExpression') return [];

	const { object, property, computed } = expression;
	const key = computed ? property : { type: 'Literal', value: (property as ES.Identifier).name };
	return [...keys_of(object), key as ES.Expression];
}

/** The same as text, or `null` if a key is known only at run time. */
function static_keys({ node }: GroupBinding): string | null {
	const keys = keys_of(node.expression);
	if (!keys.every((key) => key.type === 'Literal')) return null;
	return JSON.stringify(keys.map(({ value }) => String(value)));
}

/** A name for a variable of the module. Isolated templates may import one thing under many names. */
function module_name(variable: Binding): string | null {
	if (is_module_store(variable)) return `$${module_name(store_of(variable)!)}`;
	if (!is_module_level(variable)) return null;

	const { initial, node } = variable;
	if (initial?.type !== 'ImportDeclaration') return node.name;

	const specifier = initial.specifiers.find(({ local }) => local.name === node.name)!;
	if (specifier.type === 'ImportNamespaceSpecifier') return `* from ${initial.source.value}`;

	const name = specifier.type === 'ImportSpecifier' ? export_name(specifier.imported) : 'default';
	return `${name} from ${initial.source.value}`;
}

/** Moves each group that the instances of a template share to where its variable is declared. */
export function share_groups(file: File): void {
	const by_variable = new Map<string | Binding, GroupBinding[]>();

	for (const binding of file.group_bindings) {
		const variable = module_name(binding.variable) ?? binding.variable;
		if (!by_variable.has(variable)) by_variable.set(variable, []);
		by_variable.get(variable)!.push(binding);
	}

	for (const [variable, bindings] of by_variable) {
		const unit = bindings[0].component.unit!;
		const home = typeof variable === 'string' ? null : declaring_component(variable, unit);

		const is_shared = ({ component }: GroupBinding): boolean =>
			home ? component !== home : !!(component.owner ?? component.unit!.template);

		// `form[key]` can be any place in `form`. Then all of them are told apart at run time.
		const is_dynamic = bindings.some((each) => is_shared(each) && static_keys(each) === null);
		const place_of = (each: GroupBinding): string | null =>
			is_dynamic ? 'dynamic' : static_keys(each);

		const groups = new Map<string | null, ES.Identifier>();

		for (const place of new Set(bindings.filter(is_shared).map(place_of))) {
			const group = file.scope_root.unique('binding_group');
			groups.set(place, group);

			if (home) home.binding_groups.set(group, group);
			else file.module_groups.set(`${variable} ${place}`, group);
		}

		for (const binding of bindings) {
			const group = groups.get(place_of(binding));
			if (group) move(binding, group, is_dynamic);
		}
	}
}

function move({ node, component }: GroupBinding, group: ES.Identifier, is_dynamic: boolean): void {
	const { metadata } = node;

	for (const [key, name] of component.binding_groups) {
		if (name === metadata.binding_group_name) component.binding_groups.delete(key);
	}
	metadata.binding_group_name = { ...group };
	metadata.has_dynamic_group = is_dynamic;
}
