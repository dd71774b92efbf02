// The checker's view of a file: the compiler's analysis of its markup.
import type { Node } from 'estree';
import type { analyze, Analysis, AST } from 'svelte/compiler';
import { ACTION_CONTEXT } from '../action-file.ts';
import type { Svelte2tsx } from './official.ts';

export type Span = Analysis.Range;
export type Tag = Analysis.Tag;
export type Template = Analysis.Template;

/** A template, or `null` for the host. */
export type Owner = Template | null;

export interface Markup extends Analysis {
	/** The source with its scripts and styles blanked, since TypeScript and the CSS service read those. */
	text: string;
}

/** Throws what the parser throws. */
export function read_markup(
	source: string,
	{ internalHelpers }: Svelte2tsx,
	compiler: { analyze: typeof analyze },
	loose: boolean | undefined
): Markup {
	let text = '';
	internalHelpers.parseTemplateOnly(source.replace(/^\uFEFF/, ' '), {
		svelte5Plus: true,
		parse(blanked) {
			text = blanked;
			return { html: { children: [] } };
		}
	});
	return { ...compiler.analyze(text, { loose }), text };
}

export function may_have_templates(source: string): boolean {
	return source.includes('<svelte:template');
}

/** A quick test that spares most files the analysis, after which `is_ours` tells for certain. */
export function may_be_ours(source: string): boolean {
	return may_have_templates(source) || ACTION_CONTEXT.test(source);
}

/** Whether the file has templates or is an action. */
export function is_ours({ templates, action }: Markup): boolean {
	return templates.length > 0 || action !== null;
}

export function is_action(markup: Markup, owner: Owner): boolean {
	return owner ? owner.node.action : markup.action !== null;
}

/** ESTree's types leave out the offsets that Svelte's parser gives. */
export function span(node: Node): Span {
	return node as unknown as Span;
}

export function is_component_tag(node: { type: string } | null | undefined): node is Tag['node'] {
	return ['Component', 'SvelteComponent', 'SvelteSelf'].includes(node?.type ?? '');
}

export function opening_tag({ text }: Markup, node: AST.InlineTemplate): Span {
	const end = text.indexOf('>', node.attributes.at(-1)?.end ?? node.start) + 1;
	return { start: node.start, end: end || node.end };
}

/** The component tag that a definition is a child of, and so a prop of. */
export function receiver_of({ markup }: Markup, { node }: Template): Tag['node'] | null {
	const { parent } = markup.get(node)!;
	return is_component_tag(parent) ? parent : null;
}

/** The references in the markup of the host or a template, less those in the templates inside it. */
export function references_of({ references }: Markup, owner: Owner): Analysis.Reference[] {
	return references.filter(({ scope }) => scope.template === owner);
}

export function mentions(markup: Markup, owner: Owner, name: string): boolean {
	return references_of(markup, owner).some((reference) => reference.name === name);
}

/** The templates that are defined in the markup of the host or a template, by their fragment. */
export function by_fragment({ templates }: Markup, owner: Owner): Map<AST.Fragment, Template[]> {
	const groups = new Map<AST.Fragment, Template[]>();
	for (const template of templates.filter(({ parent }) => parent === owner)) {
		if (!groups.has(template.fragment)) groups.set(template.fragment, []);
		groups.get(template.fragment)!.push(template);
	}
	return groups;
}
