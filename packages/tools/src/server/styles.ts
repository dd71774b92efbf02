// What the editor offers for the host's `<style>`, for those of templates too.
import type * as lsp from 'vscode-languageserver-protocol';
import { by_style, disguise, own_tag, template_nodes } from '../typecheck/document.ts';
import { wrap, type Document } from '../typecheck/official.ts';
import { holds } from './host.ts';

export interface CssFeatures {
	getDocumentColors(document: Document): object[];
	getDocumentSymbols(document: Document): object[];
	getFoldingRanges(document: Document): object[];
	getColorPresentations(document: Document, range: lsp.Range, color: lsp.Color): object[];
	getSelectionRange(document: Document, position: lsp.Position): object | null;
	findDocumentHighlight(document: Document, position: lsp.Position): object[] | null;
	getCompletions(
		document: Document,
		position: lsp.Position,
		context?: lsp.CompletionContext
	): Promise<lsp.CompletionList | null>;
}

/** The document as seen from the style that holds `position`, if one does. */
function in_style(document: Document, position: lsp.Position): Document | undefined {
	const offset = document.offsetAt(position);
	return by_style(document).find(({ styleInfo }) => styleInfo && holds(styleInfo, offset));
}

/** The document as seen from each style whose rules reach the markup at `position`. */
function reaching(document: Document, position: lsp.Position): Document[] {
	const offset = document.offsetAt(position);
	const around = template_nodes(document).filter((node) => holds(node, offset));
	const own = around.map((node) =>
		disguise(document, { styleInfo: own_tag(document, node, 'style') })
	);
	const is_isolated = around.some(({ attributes = {} }) => 'isolated' in attributes);
	return is_isolated ? own : [document, ...own];
}

export function add_styles(css: CssFeatures): void {
	for (const method of ['getDocumentColors', 'getDocumentSymbols', 'getFoldingRanges'] as const) {
		wrap(css, method, (find, document) => by_style(document).flatMap((each) => find(each)));
	}

	wrap(css, 'getColorPresentations', (find, document, range, color) =>
		find(in_style(document, range.start) ?? document, range, color)
	);
	wrap(css, 'getSelectionRange', (find, document, position) =>
		find(in_style(document, position) ?? document, position)
	);
	wrap(css, 'findDocumentHighlight', (find, document, position) =>
		find(in_style(document, position) ?? document, position)
	);

	wrap(css, 'getCompletions', async (find, document, position, context) => {
		const style = in_style(document, position);
		const [first, ...others] = style ? [style] : reaching(document, position);
		const list = await find(first, position, context);
		if (!list || others.length === 0) return list;

		for (const other of others) {
			const labels = new Set(list.items.map(({ label }) => label));
			const more = (await find(other, position, context))?.items ?? [];
			list.items.push(...more.filter(({ label }) => !labels.has(label)));
		}
		return list;
	});
}
