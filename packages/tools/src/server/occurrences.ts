// Where the name of a template stands as text. TypeScript finds the tags and the variables.
import type * as lsp from 'vscode-languageserver-protocol';
import type { Markup, Span, Template } from '../typecheck/markup.ts';
import { holds, type PluginHost, type View } from './host.ts';

export interface Occurrence extends Span {
	template: Template;
}

export function occurrences({ templates, tags }: Markup): Occurrence[] {
	const definitions = templates.flatMap((template) =>
		template.node.id ? { start: template.node.id.start, end: template.node.id.end, template } : []
	);
	const strings = tags
		.flatMap((tag) => tag.strings)
		.flatMap(({ start, end, template }) => (template ? { start, end, template } : []));
	return [...definitions, ...strings];
}

export function occurrence_at(view: View, position: lsp.Position): Occurrence | undefined {
	const offset = view.document.offsetAt(position);
	return occurrences(view.markup).find((occurrence) => holds(occurrence, offset));
}

/** The template that is named at a position: by its definition, a string, a tag or a variable. */
export async function template_at(
	host: PluginHost,
	view: View,
	position: lsp.Position
): Promise<Template | undefined> {
	const occurrence = occurrence_at(view, position);
	if (occurrence) return occurrence.template;

	const offsets = (await host.getDefinitions(view.document, position)).flatMap((link) => {
		const { uri, range } =
			'uri' in link ? link : { uri: link.targetUri, range: link.targetSelectionRange };
		return host.documentsManager.get(uri) === view.document
			? view.document.offsetAt(range.start)
			: [];
	});
	return view.markup.templates.find(({ node }) => node.id && offsets.includes(node.id.start));
}
