import type { Scope } from 'eslint';
import type { ParseResult } from '../official.ts';
import { is_isolated, type Markup } from '../markup.ts';
import { contains } from '../text.ts';
import { as_file } from './file.ts';

/** Tells the host's variables where its isolated templates read and write them. */
export function link_isolated(
	host: ParseResult,
	text: string,
	markup: Markup,
	parse: (text: string) => ParseResult
): void {
	const context = host.services.svelteParseContext;

	for (const definition of markup.definitions.filter(is_isolated)) {
		const inside = (node: { range?: [number, number] }) =>
			contains(definition.body, node.range![0]);
		const file = parse(as_file(text, markup, definition));

		for (const { name, identifiers, references } of module_scope(file).variables) {
			if (identifiers.some(inside)) continue;

			const variable = module_scope(host).set.get(name);
			variable?.references.push(...references.filter(({ identifier }) => inside(identifier)));
		}

		// eslint-plugin-svelte remembers one mode per file name. With none, it runs the rules of both.
		if (file.services.svelteParseContext.runes !== context.runes) context.runes = undefined;
	}
}

function module_scope({ scopeManager }: ParseResult): Scope.Scope {
	return scopeManager.scopes.find(({ type }) => type === 'module') ?? scopeManager.globalScope!;
}
