import type { Node, Scope } from '../../../upstream/types.ts';
import type { Profile } from '../../model.ts';
import { is_module_level } from '../../utils/scope.ts';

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

	// The server declares a snippet in the block around its element, which is wider than its scope.
	return [...analysis.snippets].find(
		(snippet) =>
			outer_names.has(snippet.expression.name) &&
			home.get(snippet.expression.name)?.initial !== snippet
	)?.expression;
}
