import { existsSync, realpathSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { CompileError } from 'svelte/compiler';
import type * as lsp from 'vscode-languageserver-protocol';
import { edit, original } from '#shared/mapped';
import { is_taken } from '../rewrite/io/disk.ts';
import { Refusal } from '../rewrite/refusal.ts';
import { wrap } from '../typecheck/official.ts';
import { opening_tag, type Span } from '../typecheck/markup.ts';
import { holds, to_range, type Server, type View } from './host.ts';
import { extract_selection } from './selection.ts';

const EXTRACT = 'refactor.extract';
const MOVE = 'refactor.move';

type Outcome = Pick<lsp.CodeAction, 'edit' | 'disabled'>;

async function compile_error({ document }: View, source: string): Promise<CompileError | null> {
	const options = (await document.configPromise)?.compilerOptions;
	try {
		document.compiler.compile(source, { ...options, generate: false });
		return null;
	} catch (error) {
		return error as CompileError;
	}
}

async function into_template(view: View, range: Span): Promise<Outcome | null> {
	const { document, markup } = view;
	const result = extract_selection(document.getText(), markup, range);
	if (!result) return null;
	if ('reason' in result) return { disabled: result };

	// The compiler knows best where a component may stand.
	const edits = result.edits.map(({ start, end, text }) => ({ start, end, parts: [text] }));
	const error = await compile_error(view, edit(original(document.getText()), edits).text);
	if (error && error.message !== (await compile_error(view, document.getText()))?.message) {
		return { disabled: { reason: error.message.split('\n')[0] } };
	}

	const changes = result.edits.map((each) => ({ range: to_range(view, each), newText: each.text }));
	return { edit: { changes: { [document.uri]: changes } } };
}

async function into_file(view: View, offset: number): Promise<Outcome | null> {
	const { document, markup } = view;
	const [path, text] = [document.getFilePath(), document.getText()];
	const template = markup.templates.find(({ node }) => holds(opening_tag(markup, node), offset));
	if (!template || !path) return null;

	// Loaded late: it needs the compiler, without which the rest of the server still works.
	const { extract } = await import('../rewrite/extract.ts');
	const runes = (await document.configPromise)?.compilerOptions?.runes;
	const at = template.node.start - (text.startsWith('\uFEFF') ? 1 : 0);

	try {
		const changes = extract(existsSync(path) ? realpathSync(path) : path, text, at, {
			exists: is_taken,
			runes: typeof runes === 'function' ? runes({ filename: path }) : runes
		});
		const documentChanges = changes.flatMap(({ path, before, after }) => {
			const uri = before === null ? pathToFileURL(path).href : document.uri;
			const range = to_range(view, { start: 0, end: before === null ? 0 : text.length });
			const write = { textDocument: { uri, version: null }, edits: [{ range, newText: after }] };
			return before === null ? [{ kind: 'create' as const, uri }, write] : [write];
		});
		// The host comes last, so that a file which cannot be created costs nothing.
		return { edit: { documentChanges: [...documentChanges.slice(1), documentChanges[0]] } };
	} catch (error) {
		if (error instanceof Refusal) return { disabled: { reason: error.reason } };
		throw error;
	}
}

export function add_actions(server: Server): void {
	wrap(server.prototype, 'getCodeActions', async function (official, file, range, ...rest) {
		const actions = await official(file, range, ...rest);
		const is_wanted = (kind: string) =>
			rest[0].only?.some((only) => `${kind}.`.startsWith(`${only}.`)) ?? true;

		function offer(title: string, kind: string, outcome: Outcome | null) {
			const can_explain = server.capabilities.textDocument?.codeAction?.disabledSupport;
			if (outcome && (!outcome.disabled || can_explain)) actions.push({ title, kind, ...outcome });
		}

		const document = this.documentsManager.get(file.uri)!;
		const [start, end] = [range.start, range.end].map((each) => document.offsetAt(each));

		const selected = is_wanted(EXTRACT) && start < end && server.view(document);
		if (selected) {
			offer('Extract into a template', EXTRACT, await into_template(selected, { start, end }));
		}

		const operations = server.capabilities.workspace?.workspaceEdit?.resourceOperations;
		const view = is_wanted(MOVE) && operations?.includes('create') && server.templates(document);
		if (view) offer('Move the template into its own file', MOVE, await into_file(view, start));

		return actions;
	});
}
