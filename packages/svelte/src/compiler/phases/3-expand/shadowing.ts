import { is_component_node } from 'upstream/phases/nodes.js';
import type { Binding, Node, Scope } from '../../../upstream/types.ts';
import type { Profile, Unit } from '../../model.ts';
import { template_of } from '../../utils/markup.ts';
import { is_callable, is_module_level } from '../../utils/scope.ts';

/**
 * The declaration that may give a name in the template's code another meaning at a tag, as that of
 * `page` does in `{#each pages as page}<Link />{/each}` if `Link` reads the store `$page`.
 */
export function find_shadowing({ template, outer_names }: Profile, site: Scope): Node | undefined {
	const home = template.scope.parent!;
	const { analysis } = template.unit;

	// In legacy mode, a write also names what its variable depends on, and the each blocks around it.
	const may_name_any =
		!analysis.runes &&
		[...outer_names].some((name) => {
			const binding = home.get(name);
			return binding && !is_module_level(binding) && !binding.template && !name.startsWith('$$');
		});

	const is_in_each = template.path.some(({ type }) => type === 'EachBlock');

	for (let scope: Scope | null = site; scope !== home; scope = scope.parent) {
		// A tag's named slots are beside the scope of its definitions.
		if (!scope) return template.definition;

		for (const [name, binding] of scope.declarations) {
			// Each expansion declares a `$$props` and the like of its own.
			if (name.startsWith('$$')) continue;
			if (outer_names.has(name) && binding !== home.get(name)) return binding.node;
			if (!may_name_any) continue;

			// Every each block calls an item with no name `$$item`.
			if (home.get(name) || (is_in_each && binding.kind === 'each')) return binding.node;
		}
	}

	const leaks = leaks_of(template.unit);

	for (let scope: Scope | null = site; scope; scope = scope.parent) {
		const leak = leaks.get(scope)?.find((binding) => {
			const { name } = binding.node;
			return outer_names.has(name) && binding !== home.get(name);
		});
		if (leak) return leak.node;
	}
}

/**
 * A boundary's snippets are compiled apart from its content, with a copy of what a template reads
 * there. Only the template's function knows how to read that copy.
 */
export function find_repeated({ template, outer_names }: Profile, path: Node[]): Node | undefined {
	const boundary = template.path.at(-2);
	if (boundary?.type !== 'SvelteBoundary') return;

	const child = path[path.indexOf(boundary) + 2];
	if (child?.type !== 'SnippetBlock' || template_of(child)) return;

	const declared = [...template.scope.parent!.declarations];
	return declared.find(([name, binding]) => outer_names.has(name) && !is_callable(binding))?.[1]
		.node;
}

const cache = new WeakMap<Unit, Map<Scope, Binding[]>>();

/**
 * The variables that elements declare, by the scope of the block around them. Generated code may
 * declare one in that whole block, as the server does for a snippet and for a constant in an `<option>`.
 */
function leaks_of(unit: Unit): Map<Scope, Binding[]> {
	if (cache.has(unit)) return cache.get(unit)!;

	const { scopes } = unit.markup;
	const of_elements = new Set<Scope>();

	for (const [node, scope] of scopes) {
		if ('attributes' in node && 'fragment' in node && !is_component_node(node)) {
			of_elements.add(scope).add(scopes.get(node.fragment)!);
		}
	}

	const leaks = new Map<Scope, Binding[]>();

	for (const scope of of_elements) {
		if (scope.declarations.size === 0) continue;

		let block = scope;
		while (of_elements.has(block)) block = block.parent!;

		if (!leaks.has(block)) leaks.set(block, []);
		leaks.get(block)!.push(...scope.declarations.values());
	}

	cache.set(unit, leaks);
	return leaks;
}
