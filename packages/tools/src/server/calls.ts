// Tells on hover why a production build does not expand a tag.
import type { TemplateCall } from 'svelte/compiler';
import type * as lsp from 'vscode-languageserver-protocol';
import { edit, original, replacement } from '#shared/mapped';
import { span, type Span, type Tag } from '../typecheck/markup.ts';
import { wrap } from '../typecheck/official.ts';
import { holds, to_range, type Server, type View } from './host.ts';

/** The file with the sheets blanked that need a preprocessor, so that all offsets stay. */
function compilable_source({ document }: View): string {
	const source = document.getText().replace(/^\uFEFF/, ' ');
	const sheets = document.compiler
		.analyze(source, { loose: true })
		.unparsed.flatMap((node) => (node.type === 'StyleSheet' ? node.content : []));
	const blanks = sheets.map((sheet) => replacement(sheet, ' '.repeat(sheet.end - sheet.start)));
	return edit(original(source), blanks).text;
}

async function find_calls(view: View): Promise<TemplateCall[]> {
	const { document } = view;
	const options = (await document.configPromise)?.compilerOptions;
	try {
		// The client and the server take the same decisions.
		const { metadata } = document.compiler.compile(compilable_source(view), {
			...options,
			filename: document.getFilePath() ?? undefined,
			generate: 'server',
			dev: false,
			hmr: false
		});
		return metadata.templates?.flatMap(({ calls }) => calls) ?? [];
	} catch {
		// The diagnostics report it.
		return [];
	}
}

/** The name of a tag and the value of its `this`. */
function names_of({ node }: Tag): Span[] {
	const name = { start: node.start + 1, end: node.start + 1 + node.name.length };
	return node.type === 'SvelteComponent' ? [name, span(node.expression)] : [name];
}

function explain({ document }: View, { message, cause }: TemplateCall): string {
	const { line, character } = document.positionAt(cause.start);
	const link = `<${document.uri}#L${line + 1},${character + 1}>`;
	return `**Stays a call.** ${message} See [line ${line + 1}, column ${character + 1}](${link}).`;
}

function to_markdown(contents: lsp.Hover['contents']): string[] {
	return [contents].flat().map((part) => (typeof part === 'string' ? part : part.value));
}

export function add_call_reasons(server: Server): void {
	const cache = new WeakMap<View, Promise<TemplateCall[]>>();

	wrap(server.prototype, 'doHover', async function (official, file, position) {
		const hover = await official(file, position);
		const view = server.templates(this.documentsManager.get(file.uri));
		if (!view) return hover;

		const offset = view.document.offsetAt(position);
		const name_in = (tag: Tag) => names_of(tag).find((name) => holds(name, offset));
		const tag = view.markup.tags.find((each) => each.template && name_in(each));
		if (!tag) return hover;

		if (!cache.has(view)) cache.set(view, find_calls(view));
		const call = (await cache.get(view))!.find(({ start }) => start === tag.node.start);
		if (!call) return hover;

		const parts = [...to_markdown(hover?.contents ?? []), explain(view, call)];
		return {
			contents: { kind: 'markdown' as const, value: parts.join('\n\n---\n') },
			range: hover?.range ?? to_range(view, name_in(tag)!)
		};
	});
}
