// What the editor knows of the tag `<target>`. TypeScript serves its attributes.
import type * as lsp from 'vscode-languageserver-protocol';
import { has_action_script } from '../action-file.ts';
import { template_nodes } from '../typecheck/document.ts';
import { wrap, type Document } from '../typecheck/official.ts';
import { holds, to_range, type Server } from './host.ts';

const PROPERTY: typeof lsp.CompletionItemKind.Property = 10;

const documentation: lsp.MarkupContent = {
	kind: 'markdown',
	value:
		'The element that the action is used on. Its attributes, classes, styles and handlers are ' +
		"added to the element's own, and removed when the action ends."
};

/** The tag, where one is being typed in an action that has none yet. Such a file may not parse. */
export function offer_target(document: Document, offset: number): lsp.CompletionItem[] {
	const template = template_nodes(document).findLast((node) => holds(node, offset));
	const is_action = template
		? 'action' in (template.attributes ?? {})
		: has_action_script(document.getText(), document.compiler);
	const has_target = (template?.children ?? document.html.roots).some(
		(node) => node.tag === 'target' && !holds(node, offset)
	);

	const end = document.positionAt(offset);
	const typed = /<([a-z]*)$/.exec(document.getText().slice(offset - end.character, offset))?.[1];
	if (!is_action || has_target || typed === undefined) return [];

	const range = { start: document.positionAt(offset - typed.length), end };
	return [
		{ label: 'target', kind: PROPERTY, documentation, textEdit: { range, newText: 'target' } }
	];
}

export function add_target_hover(server: Server): void {
	wrap(server.prototype, 'doHover', async function (official, file, position) {
		const view = server.templates(this.documentsManager.get(file.uri));
		if (!view) return official(file, position);

		const name = [view.markup.action, ...view.markup.templates]
			.flatMap((owner) => owner?.target ?? [])
			.map(({ start }) => ({ start: start + 1, end: start + '<target'.length }))
			.find((each) => holds(each, view.document.offsetAt(position)));
		return name
			? { contents: documentation, range: to_range(view, name) }
			: official(file, position);
	});
}
