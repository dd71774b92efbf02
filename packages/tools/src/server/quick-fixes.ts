// The compiler's messages for a wrong name say what to write. This makes an edit of that advice.
import type * as lsp from 'vscode-languageserver-protocol';
import type { Markup, Span } from '../typecheck/markup.ts';
import { wrap } from '../typecheck/official.ts';
import { holds, to_range, type Server } from './host.ts';

interface Fix {
	title: string;
	edits: (Span & { text: string })[];
}

type FindFix = (message: string, at: Span, markup: Markup) => Fix | undefined;

/** The element or component tag whose `<` is at `start`. */
function tag_at(start: number, { markup }: Markup): (Span & { name: string }) | undefined {
	for (const node of markup.keys()) {
		if ((node.type === 'Component' || node.type === 'RegularElement') && node.start === start) {
			return node;
		}
	}
}

const fix_name: FindFix = (message, at, markup) => {
	const [, name] = /Write `(?:\{@attach |use:|this=\{)([^`}]+)/.exec(message) ?? [];
	if (name) return { title: `Change to ${name}`, edits: [{ ...at, text: name }] };

	const [, opening] = /Write `<([^`]+) \/>`/.exec(message) ?? [];
	const tag = opening && tag_at(at.start - '<'.length, markup);
	if (!tag) return;

	const edits = [{ ...at, text: opening }];
	const start = markup.text.lastIndexOf('</', tag.end - 1) + '</'.length;

	if (start > at.end && markup.text.slice(start, tag.end - '>'.length).trim() === tag.name) {
		edits.push({ start, end: start + tag.name.length, text: opening.split(' ')[0] });
	}
	return { title: `Change to <${opening}>`, edits };
};

const fix_string: FindFix = (message, at, { tags }) => {
	const [, text] = /Did you mean `([^`]+)`/.exec(message) ?? [];
	const string = tags.flatMap((tag) => tag.strings).find(({ start }) => holds(at, start));
	if (text && string) return { title: `Change to "${text}"`, edits: [{ ...string, text }] };
};

const add_action: FindFix = (_, at, { templates }) => {
	const template = templates.findLast((each) => holds(each, at.start));
	const end = template?.node.attributes[0]?.end;
	if (!end) return;

	return { title: 'Add `action` to the template', edits: [{ start: end, end, text: ' action' }] };
};

const FIXES = new Map<unknown, FindFix>([
	['inline_template_misspelled', fix_name],
	['inline_template_unknown', fix_string],
	['action_missing_attribute', add_action]
]);

export function add_quick_fixes(server: Server): void {
	wrap(server.prototype, 'getCodeActions', async function (official, file, range, ...rest) {
		const actions = await official(file, range, ...rest);
		const [{ diagnostics, only = ['quickfix'] }] = rest;

		const ours = only.includes('quickfix') ? diagnostics.filter(({ code }) => FIXES.has(code)) : [];
		const view = ours.length > 0 && server.templates(this.documentsManager.get(file.uri));
		if (!view) return actions;

		const fixes = ours.flatMap((diagnostic): lsp.CodeAction[] => {
			const { code, message, range } = diagnostic;
			const [start, end] = [range.start, range.end].map((each) => view.document.offsetAt(each));
			const fix = FIXES.get(code)!(String(message), { start, end }, view.markup);
			if (!fix) return [];

			const edits = fix.edits.map((each) => ({ range: to_range(view, each), newText: each.text }));
			const edit = { changes: { [view.document.uri]: edits } };
			return [
				{ title: fix.title, kind: 'quickfix', diagnostics: [diagnostic], isPreferred: true, edit }
			];
		});
		return [...fixes, ...actions];
	});
}
