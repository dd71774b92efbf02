import type { Node } from 'estree';
import type { AST } from 'svelte-eslint-parser';
import type { ParseResult } from '../official.ts';
import { GENERIC_PREFIX } from './disguise.ts';
import { remove_variable } from './scope.ts';

/**
 * Takes a definition out of the snippet that declared its type parameters. These go to its
 * `generics` attribute, in the form that the official parser gives to that of a `<script>`.
 */
export function restore_generics(
	{ scopeManager }: ParseResult,
	snippet: AST.SvelteSnippetBlock
): void {
	const { parent, id } = snippet;
	const element = snippet.children[0] as AST.SvelteSpecialElement;
	const siblings: unknown[] = parent.type === 'Program' ? parent.body : parent.children;
	siblings[siblings.indexOf(snippet)] = Object.assign(element, { parent });

	// The snippet's scope stays, as that of the parameters.
	const scope = scopeManager.acquire(snippet as unknown as Node, true)!;
	Object.assign(scope, { block: element });

	remove_variable(scope.upper!, id.name);
	remove_variable(scope, GENERIC_PREFIX);

	const attribute = element.startTag.attributes.find(
		(node) => node.type === 'SvelteAttribute' && node.key.name === 'generics'
	)!;
	const params = scope.variables.flatMap(({ defs }) =>
		defs.map(({ node }) => Object.assign(node, { parent: attribute }))
	);

	Object.assign(attribute, { type: 'SvelteGenericsDirective', params });
	for (const key of ['boolean', 'value']) Reflect.deleteProperty(attribute, key);
}
