import type { AST, StyleContext } from 'svelte-eslint-parser';
import { parser, type ParseResult, type ParserOptions } from '../official.ts';
import { blank } from '../text.ts';

type Services = ParseResult['services'];

/**
 * Rules know of one stylesheet per file. They get the host's and the templates' as one, so that a
 * class that only a template styles does not look unused.
 */
export function serve_styles(
	{ services }: ParseResult,
	styles: AST.SvelteStyleElement[],
	text: string,
	options?: ParserOptions
): void {
	const owners = new Map<unknown, Services>();
	let context: StyleContext | undefined;

	/** The official parser reads each one alone, at its own position. */
	function read({ range: [start, end] }: AST.SvelteStyleElement): StyleContext {
		const alone = blank(text.slice(0, start)) + text.slice(start, end);
		const owner = parser.parseForESLint(alone, { filePath: options?.filePath }).services;

		const context = owner.getStyleContext();
		if (context.status === 'success') {
			context.sourceAst.walkRules((rule) => void owners.set(rule, owner));
		}
		return context;
	}

	services.getStyleContext = () => (context ??= merge(styles.map(read)));
	services.getStyleSelectorAST = (rule) => owners.get(rule)!.getStyleSelectorAST(rule);
}

function merge(contexts: StyleContext[]): StyleContext {
	const failure = contexts.find(
		({ status }) => status === 'parse-error' || status === 'unknown-lang'
	);
	if (failure) return failure;

	const [first, ...rest] = contexts.filter((context) => context.status === 'success');
	if (!first) return { status: 'no-style-element' };

	for (const { sourceAst } of rest) first.sourceAst.append(sourceAst.nodes);
	return first;
}
