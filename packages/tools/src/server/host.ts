import type * as lsp from 'vscode-languageserver-protocol';
import type { Document, Svelte2tsx } from '../typecheck/official.ts';
import { is_ours, may_be_ours, read_markup, type Markup, type Span } from '../typecheck/markup.ts';

type At<Result, Rest extends unknown[] = []> = (
	file: lsp.TextDocumentIdentifier,
	position: lsp.Position,
	...rest: Rest
) => Promise<Result>;

/** The object through which the official server answers every request. */
export interface PluginHost {
	documentsManager: { get(uri: string): Document | undefined };
	pluginHostConfig: { definitionLinkSupport: boolean };
	doHover: At<lsp.Hover | null>;
	getCompletions: At<lsp.CompletionList, [lsp.CompletionContext?, lsp.CancellationToken?]>;
	getDefinitions: At<(lsp.Location | lsp.LocationLink)[]>;
	findReferences: At<lsp.Location[] | null, [lsp.ReferenceContext, lsp.CancellationToken?]>;
	prepareRename: At<lsp.Range | null>;
	rename: At<lsp.WorkspaceEdit | null, [string]>;
	getDocumentSymbols(
		file: lsp.TextDocumentIdentifier,
		token: lsp.CancellationToken
	): Promise<lsp.SymbolInformation[]>;
	getCodeActions(
		file: lsp.TextDocumentIdentifier,
		range: lsp.Range,
		context: lsp.CodeActionContext,
		token?: lsp.CancellationToken
	): Promise<lsp.CodeAction[]>;
}

/** A document that parses, if only loosely. */
export interface View {
	document: Document;
	markup: Markup;
}

export interface Server {
	prototype: PluginHost;
	features: {
		/** Finds the props, events and slots of the component in whose start tag a position is. */
		getComponentAtPosition(
			service: unknown,
			document: Document,
			snapshot: unknown,
			position: lsp.Position
		): unknown;
	};
	/** What the client said it can do. */
	capabilities: lsp.ClientCapabilities;
	view(document: Document | undefined): View | null;
	/** Like `view`, but only for a document that has templates or is an action. */
	templates(document: Document | undefined): View | null;
	/** An error whose message the editor shows. */
	refusal(message: string): Error;
}

export function create_views(converter: Svelte2tsx): Pick<Server, 'view' | 'templates'> {
	const cache = new WeakMap<Document, { text: string; view: View | null }>();

	function read(document: Document): View | null {
		try {
			const { compiler } = document;
			// Stock Svelte has no `analyze`, and no templates.
			if (!compiler.analyze) return null;
			return { document, markup: read_markup(document.getText(), converter, compiler, true) };
		} catch {
			// The official diagnostics report it.
			return null;
		}
	}

	function view(document: Document | undefined): View | null {
		if (!document) return null;

		const text = document.getText();
		if (cache.get(document)?.text !== text) cache.set(document, { text, view: read(document) });
		return cache.get(document)!.view;
	}

	function templates(document: Document | undefined): View | null {
		const found = may_be_ours(document?.getText() ?? '') ? view(document) : null;
		return found && is_ours(found.markup) ? found : null;
	}

	return { view, templates };
}

export function to_range({ document }: View, { start, end }: Span): lsp.Range {
	return { start: document.positionAt(start), end: document.positionAt(end) };
}

export function holds({ start, end }: Span, offset: number): boolean {
	return start <= offset && offset <= end;
}
