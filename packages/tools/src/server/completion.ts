import type * as lsp from 'vscode-languageserver-protocol';
import { ACTION_TYPE_NAMES } from '#shared/action-types';
import { disguise, nested_tags } from '../typecheck/document.ts';
import { PREFIX } from '../typecheck/names.ts';
import { wrap, type Document } from '../typecheck/official.ts';
import { may_be_ours, opening_tag } from '../typecheck/markup.ts';
import { static_name } from '../typecheck/uses.ts';
import { holds, to_range, type Server, type View } from './host.ts';
import { offer_target } from './target.ts';

const CLASS: typeof lsp.CompletionItemKind.Class = 7;
const KEYWORD: typeof lsp.CompletionItemKind.Keyword = 14;

const ATTRIBUTES = {
	name: 'The name by which the template is used.',
	'let:': 'Declares a prop.',
	isolated: 'Gives the template a script of its own, and hides the instance of the host from it.',
	action: 'Makes the template an action, in which `<target>` is the element that it is used on.',
	export: 'Exports the template by its name.',
	generics: 'Declares type parameters, which are inferred at each use.',
	'bind:this': 'Assigns the template, as a component, to a variable.'
};

/** Whether a name is one of those that we add to generated code. */
function is_generated(label: string): boolean {
	return label.startsWith(PREFIX) || ACTION_TYPE_NAMES.includes(label);
}

/** The names that can stand in the string at `offset`. */
function names_at(view: View, offset: number): lsp.CompletionItem[] | null {
	for (const { strings, visible } of view.markup.tags) {
		const string = strings.find((each) => holds(each, offset));
		if (!string) continue;

		return [...visible.keys()].map((name) => ({
			label: name,
			kind: CLASS,
			detail: '<svelte:template>',
			textEdit: { range: to_range(view, string), newText: name }
		}));
	}
	return null;
}

/** The attributes of a definition, where `offset` is between those that it has. */
function attributes_at({ markup }: View, offset: number): lsp.CompletionItem[] | null {
	const is_between = markup.templates.some(({ node }) => {
		const name_end = node.start + 1 + node.name.length;
		const is_in_value = node.attributes.some(
			(each) => holds(each, offset) && /[=:]/.test(markup.text.slice(each.start, offset))
		);
		return name_end < offset && offset < opening_tag(markup, node).end && !is_in_value;
	});
	if (!is_between) return null;

	return Object.entries(ATTRIBUTES).map(([label, documentation]) => ({
		label,
		kind: KEYWORD,
		documentation
	}));
}

/** Offers our tag wherever the official server offers its like. */
function with_tag(item: lsp.CompletionItem): lsp.CompletionItem[] {
	if (item.label !== 'svelte:fragment') return [item];

	const label = 'svelte:template';
	const textEdit = item.textEdit && { ...item.textEdit, newText: label };
	const documentation = 'Defines a component inside this file.';
	return [item, { label, kind: item.kind, documentation, textEdit }];
}

/** The document with a `<svelte:component this="name">` at `offset` made to look like `<Name>`. */
function as_plain_tag({ document, markup }: View, offset: number): Document {
	const node = document.html.findNodeAt(offset);
	const written = markup.tags.find((each) => each.node.start === node.start);
	const name = written && static_name(written);
	if (!name) return document;

	const tag = { ...node, tag: 'Name', start: name.start - '<'.length };
	return disguise(document, { html: { ...document.html, findNodeAt: () => tag } });
}

export function add_completion(server: Server): void {
	wrap(server.features, 'getComponentAtPosition', (find, service, document, snapshot, position) => {
		const view = server.templates(document);
		const seen = view ? as_plain_tag(view, document.offsetAt(position)) : document;
		return find(service, seen, snapshot, position);
	});

	wrap(server.prototype, 'getCompletions', async function (official, file, position, ...rest) {
		const document = this.documentsManager.get(file.uri);
		if (!document || !may_be_ours(document.getText())) {
			return official(file, position, ...rest);
		}

		const offset = document.offsetAt(position);
		const view = server.templates(document);
		const own = view && (names_at(view, offset) ?? attributes_at(view, offset));
		if (own) return { isIncomplete: false, items: own };

		// The server takes a template's script for markup. Only TypeScript's items carry data.
		const is_in_script = nested_tags(document, 'script').some((tag) => holds(tag, offset));
		const list = await official(file, position, ...rest);
		const items = list.items.filter(
			({ label, data }) => !is_generated(label) && (data || !is_in_script)
		);
		const target = is_in_script ? [] : offer_target(document, offset);
		return { ...list, items: [...target, ...items.flatMap(with_tag)] };
	});
}
