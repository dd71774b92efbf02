// The official tools know one `<style>` and one instance `<script>` in a document. To make them work
// on those of a template, we show them the document with that tag in the place of the host's.
import { may_have_templates } from './markup.ts';
import type { Document, HtmlNode, TagInfo } from './official.ts';

export function tag_info(document: Document, node: HtmlNode): TagInfo {
	const [start, end] = [node.startTagEnd ?? node.start, node.endTagStart ?? node.end];
	const attributes = Object.entries(node.attributes ?? {}).map(([name, value]) => [
		name,
		value?.replace(/^(["'])(.*)\1$/s, '$2') ?? name
	]);
	return {
		content: document.getText().slice(start, end),
		attributes: Object.fromEntries(attributes),
		start,
		end,
		startPos: document.positionAt(start),
		endPos: document.positionAt(end),
		container: { start: node.start, end: node.end }
	};
}

/** The definitions in source order, as the tools' forgiving HTML parser sees them. */
export function template_nodes(document: Document): HtmlNode[] {
	if (!may_have_templates(document.getText())) return [];

	const search = (node: HtmlNode): HtmlNode[] => [
		...(node.tag === 'svelte:template' ? [node] : []),
		...node.children.flatMap(search)
	];
	return document.html.roots.flatMap(search);
}

export function own_tag(
	document: Document,
	template: HtmlNode,
	tag: 'script' | 'style'
): TagInfo | null {
	const node = template.children.find((child) => child.tag === tag);
	return node ? tag_info(document, node) : null;
}

/** The scripts or the styles that belong to the templates of a document. */
export function nested_tags(document: Document, tag: 'script' | 'style'): TagInfo[] {
	return template_nodes(document).flatMap((node) => own_tag(document, node, tag) ?? []);
}

/** The document as we want an official function to see it. */
export function disguise(document: Document, changes: Partial<Document>): Document {
	return Object.assign(Object.create(document), changes);
}

/** The document once for the host's style, and once for each style of a template. */
export function by_style(document: Document): Document[] {
	const nested = nested_tags(document, 'style');
	return [document, ...nested.map((styleInfo) => disguise(document, { styleInfo }))];
}
