import type { Analysis } from 'svelte/compiler';
import type { SourceScopes } from './scopes.ts';

/** A name that the template of `tag` takes from around it, and that means something else at `tag`. */
export function find_shadowed(
	{ references, tags }: Analysis,
	scopes: SourceScopes,
	{ node, scope, template }: Analysis.Tag
): string | null {
	if (!template) return null;
	const is_inside = (inner: Analysis.Scope | undefined) => inner?.isWithin(template.scope);

	for (const { name, kind, binding, scope: place } of references) {
		if (!is_inside(place) || is_inside(binding?.scope) || kind === 'rune') continue;
		if (scope.find(name, kind === 'type' ? 'type' : 'value') !== binding) return name;
	}

	// The string in a `this` may name a template too.
	const at_tag = scopes.visible(scopes.copy_of(node).metadata.names);
	for (const { visible } of tags.filter((each) => is_inside(each.scope))) {
		for (const [name, named] of visible) {
			if (!is_inside(named.parent?.scope) && at_tag.get(name) !== named) return name;
		}
	}
	return null;
}
