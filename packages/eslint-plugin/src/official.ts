import type { Linter, Scope } from 'eslint';
import svelte from 'eslint-plugin-svelte';
import type { AST, parseForESLint, StyleContext } from 'svelte-eslint-parser';
// A private path, which is why the version of this dependency is exact.
import { Context } from 'svelte-eslint-parser/lib/context/index.js';

export type ParserOptions = Parameters<typeof parseForESLint>[1];

export interface ParseResult {
	ast: AST.SvelteProgram;
	scopeManager: Scope.ScopeManager;
	visitorKeys: Record<string, readonly string[]>;
	services: {
		svelteParseContext: { runes?: boolean };
		getStyleContext(): StyleContext;
		getStyleSelectorAST(rule: object): unknown;
	};
}

/** The copy that eslint-plugin-svelte would use by itself, which may be newer than ours. */
export const parser = svelte.configs.base.find((config) => config.languageOptions?.parser)!
	.languageOptions!.parser as {
	meta: { name: string; version: string };
	parseForESLint(text: string, options?: ParserOptions): ParseResult;
};

export const processor = svelte.processors.svelte as Required<Linter.Processor>;

/** The markup alone: scripts and styles, which may be in any language, are blanked. */
export function blank_blocks(text: string): string {
	return new Context(text, {} as never).sourceCode.template;
}
