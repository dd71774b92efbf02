import type * as lsp from 'vscode-languageserver-protocol';
import { wrap } from '../typecheck/official.ts';
import type { Server } from './host.ts';

const CLASS: typeof lsp.SymbolKind.Class = 5;
const TAG = 'svelte:template';

/** Lists each template by its name, where the official server lists a tag. */
export function add_outline(server: Server): void {
	wrap(server.prototype, 'getDocumentSymbols', async function (official, file, token) {
		const symbols = await official(file, token);
		const view = server.templates(this.documentsManager.get(file.uri));
		if (!view) return symbols;

		const { document, markup } = view;
		return symbols.map((symbol) => {
			const start = document.offsetAt(symbol.location.range.start);
			const around = markup.templates.filter((each) => each.start <= start && start < each.end);
			const own = around.at(-1)?.start === start && symbol.name === TAG ? around.pop() : undefined;

			const named = { ...symbol };
			if (own) Object.assign(named, { name: own.name ?? TAG, kind: CLASS });
			if (symbol.containerName === TAG) named.containerName = around.at(-1)?.name ?? TAG;
			return named;
		});
	});
}
