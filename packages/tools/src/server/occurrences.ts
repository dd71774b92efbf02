// Where the name of a template stands as text. TypeScript finds the tags and the variables.
import type { Expression } from 'estree';
import type * as lsp from 'vscode-languageserver-protocol';
import { resolve, type Outline, type Span, type Template, type Use } from '../typecheck/outline.ts';
import { string_span } from '../typecheck/uses.ts';
import { holds, type PluginHost, type View } from './host.ts';

export interface Occurrence extends Span {
	template: Template;
}

/** The fixed strings that an expression may evaluate to. */
function outcomes(node: Expression): (Expression & { value: string })[] {
	if (node.type === 'ConditionalExpression') {
		return [...outcomes(node.consequent), ...outcomes(node.alternate)];
	}
	if (node.type === 'LogicalExpression') return [...outcomes(node.left), ...outcomes(node.right)];
	if (node.type === 'Literal' && typeof node.value === 'string') {
		return [{ ...node, value: node.value }];
	}
	return [];
}

/** The strings in the `this` of a tag that stand for the name of a template. */
export function strings_of({ node }: Use): (Span & { name: string })[] {
	if (node.type !== 'SvelteComponent') return [];
	return outcomes(node.expression).map((literal) => ({
		...string_span(node, literal),
		name: literal.value
	}));
}

export function occurrences({ templates, uses }: Outline): Occurrence[] {
	const definitions = templates.flatMap((template) =>
		template.node.id ? { start: template.node.id.start, end: template.node.id.end, template } : []
	);
	const strings = uses.flatMap((use) =>
		strings_of(use).flatMap(({ start, end, name }) => {
			const template = resolve(use.scope, name);
			return template ? { start, end, template } : [];
		})
	);
	return [...definitions, ...strings];
}

export function occurrence_at(view: View, position: lsp.Position): Occurrence | undefined {
	const offset = view.document.offsetAt(position);
	return occurrences(view.outline).find((occurrence) => holds(occurrence, offset));
}

/** The template that is named at a position: by its definition, a string, a tag or a variable. */
export async function template_at(
	host: PluginHost,
	view: View,
	position: lsp.Position
): Promise<Template | undefined> {
	const occurrence = occurrence_at(view, position);
	if (occurrence) return occurrence.template;

	const targets = (await host.getDefinitions(view.document, position)).flatMap((target) => {
		const { uri, range } =
			'uri' in target ? target : { uri: target.targetUri, range: target.targetSelectionRange };
		return host.documentsManager.get(uri) === view.document
			? view.document.offsetAt(range.start)
			: [];
	});
	return view.outline.templates.find(({ node }) => node.id && targets.includes(node.id.start));
}
