import type * as lsp from 'vscode-languageserver-protocol';
import { wrap } from '../typecheck/official.ts';
import { receiver_of, type Template } from '../typecheck/markup.ts';
import { to_range, type Server, type View } from './host.ts';
import { occurrence_at, occurrences, template_at } from './occurrences.ts';

type Changes = Record<string, lsp.TextEdit[]>;

/** What the compiler makes of a template of this kind with this name, if it accepts the name. */
function try_name({ document }: View, { node }: Template, name: string): Template | undefined {
	const attributes = `name="${name}"${node.action ? ' action' : ''}${node.exported ? ' export' : ''}`;
	try {
		const { templates } = document.compiler.analyze(`<svelte:template ${attributes} />`);
		return templates.find((template) => template.name === name);
	} catch {
		return undefined;
	}
}

/** Leaves one edit for each place, and writes a `let:` whose prop and variable part ways. */
function tidy({ document, markup }: View, edits: lsp.TextEdit[], name: string): lsp.TextEdit[] {
	const shorthands = new Map<number, string>();
	for (const attribute of markup.templates.flatMap(({ node }) => node.attributes)) {
		if (attribute.type === 'LetDirective' && !attribute.expression) {
			shorthands.set(attribute.start + 'let:'.length, attribute.name);
		}
	}

	const by_start = new Map<number, lsp.TextEdit>();
	for (const edit of edits) {
		const start = document.offsetAt(edit.range.start);
		const old = shorthands.get(start);
		if (old === undefined) {
			by_start.set(start, edit);
		} else {
			const newText = edit.newText.startsWith(`${old}=`) ? `${old}={${name}}` : `${name}={${old}}`;
			by_start.set(start, { range: edit.range, newText });
		}
	}
	return [...by_start.values()];
}

function objection(view: View, template: Template, name: string): string | null {
	const renamed = try_name(view, template, name);
	if (template.node.action && !renamed?.binding) {
		return `"${name}" cannot name an action. Use an identifier.`;
	}
	if (template.node.exported && !renamed?.binding) {
		return `"${name}" cannot name an exported template. Use a capitalised identifier.`;
	}
	if (!renamed) {
		return `"${name}" cannot name a template. Use an identifier, which may also hold hyphens.`;
	}
	const is_taken = view.markup.templates.some(
		(other) => other !== template && other.fragment === template.fragment && other.name === name
	);
	return is_taken ? `A template beside this one is already named "${name}".` : null;
}

export function add_rename(server: Server): void {
	wrap(server.prototype, 'prepareRename', async function (official, file, position) {
		const view = server.templates(this.documentsManager.get(file.uri));
		const occurrence = view && occurrence_at(view, position);
		return occurrence ? to_range(view, occurrence) : official(file, position);
	});

	wrap(server.prototype, 'rename', async function (official, file, position, name) {
		async function rename_template(view: View, template: Template): Promise<Changes> {
			const problem = objection(view, template, name);
			if (problem) throw server.refusal(problem);

			const { document, markup } = view;
			const id = template.node.id!;
			const is_variable = template.binding !== null;
			const strings = occurrences(markup).filter((each) => each.template === template);
			const { changes = {} } =
				((is_variable || receiver_of(markup, template)) &&
					(await official(file, document.positionAt(id.start), name))) ||
				{};

			const starts = new Set(strings.map(({ start }) => start));
			const others = (changes[document.uri] ?? []).filter(
				({ range }) => !starts.has(document.offsetAt(range.start))
			);
			if (is_variable && others.length > 0 && !try_name(view, template, name)?.binding) {
				throw server.refusal(
					`${id.name} is used as a tag or a variable, so its name must be a capitalised identifier.`
				);
			}

			const own = strings.map((each) => ({ range: to_range(view, each), newText: name }));
			return { ...changes, [document.uri]: [...others, ...own] };
		}

		const view = server.templates(this.documentsManager.get(file.uri));
		const template = view && (await template_at(this, view, position));
		const result = template
			? { changes: await rename_template(view, template) }
			: await official(file, position, name);

		for (const [uri, edits] of Object.entries(result?.changes ?? {})) {
			const changed = server.templates(this.documentsManager.get(uri));
			if (changed) result!.changes![uri] = tidy(changed, edits, name);
		}
		return result;
	});
}
