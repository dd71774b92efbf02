// "Expand selection". The official server walks the legacy AST, which leaves templates out.
import type { AST } from 'svelte/compiler';
import type * as lsp from 'vscode-languageserver-protocol';
import { walk } from 'zimmerframe';
import { nested_tags } from '../typecheck/document.ts';
import { wrap, type Document } from '../typecheck/official.ts';
import { holds, to_range, type Server } from './host.ts';

export interface MarkupFeatures {
	getSelectionRange(document: Document, position: lsp.Position): Promise<lsp.SelectionRange | null>;
}

export function add_selection_range(server: Server, features: MarkupFeatures): void {
	wrap(features, 'getSelectionRange', async (official, document, position) => {
		const view = server.templates(document);
		if (!view) return official(document, position);

		// TypeScript and the CSS service answer for these.
		const { moduleScriptInfo, scriptInfo, styleInfo } = document;
		const nested = [...nested_tags(document, 'script'), ...nested_tags(document, 'style')];
		const offset = document.offsetAt(position);
		const tags = [moduleScriptInfo, scriptInfo, styleInfo, ...nested];
		if (tags.some((tag) => tag && holds(tag, offset))) return null;

		let found: lsp.SelectionRange | undefined;
		let outer = { start: 0, end: Infinity };
		walk<AST.SvelteNode, null>(view.markup.ast.fragment, null, {
			_(node, { next }) {
				if ('start' in node) {
					const { start, end } = node as AST.BaseNode;
					if (offset < start || end <= offset || start < outer.start || outer.end < end) return;
					outer = { start, end };
					found = { range: to_range(view, outer), parent: found };
				}
				next();
			}
		});
		return found ?? null;
	});
}
