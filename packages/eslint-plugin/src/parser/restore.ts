import { traverseNodes, type AST } from 'svelte-eslint-parser';
import type { ParseResult } from '../official.ts';
import { is_isolated, type Definition, type Markup } from '../markup.ts';
import type { Lines } from '../text.ts';
import { GENERIC_PREFIX, THIS_ALIAS, type Disguise } from './disguise.ts';
import { restore_generics } from './generics.ts';
import { restore_store } from './stores.ts';

export interface Template {
	definition: Definition;
	element: AST.SvelteSpecialElement;
	/** The snippet that declared its name, now out of the tree. */
	snippet?: AST.SvelteSnippetBlock;
}

interface Ranged {
	range: [number, number];
}

/** Turns the tree of a disguise into that of the user's text. */
export function restore(
	result: ParseResult,
	text: string,
	lines: Lines,
	disguise: Disguise,
	markup: Markup
): { templates: Template[]; styles: AST.SvelteStyleElement[] } {
	const { ast, scopeManager, visitorKeys } = result;
	const is_written = (node: Ranged) => !disguise.is_inserted(node.range[0]);
	const definitions = new Map(markup.definitions.map((item) => [item.node.start, item]));
	const quoted = new Set(markup.quoted.map((node) => node.start));
	const specials = new Map(markup.specials.map((node) => [node.start, node.name]));

	const snippets = new Map<number, AST.SvelteSnippetBlock>();
	const elements: AST.SvelteSpecialElement[] = [];
	const generics: AST.SvelteSnippetBlock[] = [];
	const stores: AST.SvelteDeclarationTag[] = [];
	traverseNodes(ast, {
		visitorKeys: visitorKeys as never,
		enterNode(node) {
			if (node.type === 'SvelteElement') {
				const name = specials.get(disguise.original(node.range[0]));
				if (name) Object.assign(Object.assign(node, { kind: 'special' }).name, { name });
				if (node.kind === 'special') elements.push(node);
			}
			if (node.type === 'SvelteSnippetBlock' && !is_written(node)) {
				if (node.id.name.startsWith(GENERIC_PREFIX)) generics.push(node);
				else snippets.set(disguise.original(node.range[0]), node);
			}
			if (node.type === 'SvelteDeclarationTag' && !is_written(node)) stores.push(node);
		},
		leaveNode() {}
	});

	for (const tag of stores) restore_store(result, tag);
	for (const snippet of generics) restore_generics(result, snippet);
	for (const snippet of snippets.values()) {
		const { parent } = snippet;
		const siblings: unknown[] = parent.type === 'Program' ? parent.body : parent.children;
		siblings.splice(siblings.indexOf(snippet), 1);
	}
	ast.body = ast.body.filter(is_written);

	const scripts = ast.body.filter((node) => node.type === 'SvelteScriptElement');
	for (const { startTag } of [...elements, ...scripts]) {
		startTag.attributes = startTag.attributes.filter(is_written);
	}
	ast.tokens = ast.tokens.filter(is_written);

	// Some references point at a copy of an identifier, which is not in the tree.
	const identifiers = scopeManager.scopes
		.flatMap((scope) => scope.variables)
		.flatMap((variable) => variable.references.map((reference) => reference.identifier));
	relocate([ast, identifiers], lines, disguise);

	// Those of `generics` were moved.
	for (const list of [ast.tokens, ast.comments]) list.sort((a, b) => a.range[0] - b.range[0]);

	for (const token of ast.tokens) {
		if (token.type === 'HTMLIdentifier' || token.type === 'HTMLText') {
			token.value = text.slice(...token.range);
		}
	}

	const templates: Template[] = [];
	const styles = ast.body.filter((node) => node.type === 'SvelteStyleElement');

	for (const element of elements) {
		const [start] = element.range;
		if (quoted.has(start)) restore_this(element);

		const definition = definitions.get(start);
		if (!definition) continue;

		element.name.name = 'svelte:template';
		templates.push({ definition, element, snippet: snippets.get(start) });

		for (const child of element.children) {
			if (is_isolated(definition) && child.type === 'SvelteText') {
				child.value = text.slice(...child.range);
			} else if (child.range[0] === definition.node.css?.start) {
				styles.push(restore_style(child as AST.SvelteElement));
			}
		}
	}

	return { templates, styles };
}

function relocate(roots: object[], lines: Lines, disguise: Disguise): void {
	// A set visits what is added to it during the loop, and each object once.
	const objects = new Set<object>(roots);

	for (const object of objects) {
		for (const [key, value] of Object.entries(object)) {
			if (typeof value !== 'object' || value === null) continue;
			if (key !== 'parent' && key !== 'range' && key !== 'loc') objects.add(value);
		}

		if ('range' in object) {
			const [start, end] = (object as Ranged).range.map((offset) => disguise.original(offset));
			Object.assign(object, lines.locate({ start, end }), 'start' in object && { start, end });
		}
	}
}

function restore_this({ startTag }: AST.SvelteSpecialElement): void {
	for (const attribute of startTag.attributes) {
		if (attribute.type === 'SvelteAttribute' && attribute.key.name === THIS_ALIAS) {
			attribute.key.name = 'this';
		}
	}
}

/** To the official parser it was a nested element, which rules take for unscoped CSS. */
function restore_style(element: AST.SvelteElement): AST.SvelteStyleElement {
	// eslint-plugin-svelte looks for a `svelte-ignore` above an element, but not above a style.
	if (is_under_ignore(element.parent)) {
		Object.assign(element, { kind: 'special' });
	} else {
		Object.assign(element, { type: 'SvelteStyleElement' });
		Reflect.deleteProperty(element, 'kind');
	}
	return element as unknown as AST.SvelteStyleElement;
}

function is_under_ignore(node: AST.SvelteElement['parent']): boolean {
	if (node.type === 'Program') return false;

	const parent = node.parent as AST.SvelteElement['parent'];
	const siblings = parent.type === 'Program' ? parent.body : (parent.children ?? []);

	for (const sibling of siblings.slice(0, (siblings as unknown[]).indexOf(node)).reverse()) {
		if (sibling.type === 'SvelteHTMLComment' && sibling.value.includes('svelte-ignore'))
			return true;
		if (sibling.type !== 'SvelteHTMLComment' && sibling.type !== 'SvelteText') break;
	}
	return is_under_ignore(parent);
}
