// Hover, definition and references.
import type { AST } from 'svelte/compiler';
import type * as lsp from 'vscode-languageserver-protocol';
import { contains } from '#shared/lines';
import { wrap } from '../typecheck/official.ts';
import { span, type Template } from '../typecheck/markup.ts';
import { to_range, type Server, type View } from './host.ts';
import { occurrence_at, occurrences, template_at } from './occurrences.ts';

function documentation({ fragment }: AST.InlineTemplate): string[] {
	return fragment.nodes.flatMap((node) => {
		if (node.type !== 'Comment' || !node.data.trimStart().startsWith('@component')) return [];
		const lines = node.data.replace('@component', '').trim().split('\n');
		return ['---', ...lines.map((line) => line.trim())];
	});
}

/** How the template is declared, which says more than the type that stands for it. */
function describe({ document }: View, { node, propsDeclaration }: Template): lsp.MarkupContent {
	const text = ({ start, end }: { start: number; end: number }) =>
		document.getText().slice(start, end);
	const props = node.fragment.nodes.filter(
		(tag) => propsDeclaration && contains(tag, span(propsDeclaration))
	);
	const code = [
		`<svelte:template ${node.attributes.map(text).join(' ')}>`,
		...props.map((tag) => `\t${text(tag)}`)
	].join('\n');

	const longest = Math.max(2, ...[...code.matchAll(/`+/g)].map(([run]) => run.length));
	const fence = '`'.repeat(longest + 1);
	return {
		kind: 'markdown',
		value: [`${fence}svelte`, code, fence, ...documentation(node)].join('\n')
	};
}

export function add_navigation(server: Server): void {
	wrap(server.prototype, 'doHover', async function (official, file, position) {
		const view = server.templates(this.documentsManager.get(file.uri));
		const template = view && (await template_at(this, view, position));
		if (!template) return official(file, position);

		const occurrence = occurrence_at(view, position);
		const range = occurrence ? to_range(view, occurrence) : (await official(file, position))?.range;
		return { contents: describe(view, template), range };
	});

	wrap(server.prototype, 'getDefinitions', async function (official, file, position) {
		const view = server.templates(this.documentsManager.get(file.uri));
		const occurrence = view && occurrence_at(view, position);
		if (!occurrence) return official(file, position);

		const { uri } = view.document;
		const { node } = occurrence.template;
		const range = to_range(view, node.id!);
		if (!this.pluginHostConfig.definitionLinkSupport) return [{ uri, range }];
		return [
			{
				originSelectionRange: to_range(view, occurrence),
				targetUri: uri,
				targetRange: to_range(view, node),
				targetSelectionRange: range
			}
		];
	});

	wrap(server.prototype, 'findReferences', async function (official, file, position, ...rest) {
		const view = server.templates(this.documentsManager.get(file.uri));
		const template = view && (await template_at(this, view, position));

		let found: lsp.Location[] | null;
		if (template) {
			const id = template.node.id!;
			const strings = occurrences(view.markup)
				.filter((each) => each.template === template)
				.filter(({ start }) => rest[0].includeDeclaration || start !== id.start)
				.map((each) => ({ uri: view.document.uri, range: to_range(view, each) }));
			const variables = template.binding
				? await official(file, view.document.positionAt(id.start), ...rest)
				: null;
			found = [...strings, ...(variables ?? [])];
		} else {
			found = await official(file, position, ...rest);
		}

		// A `let:` is both a prop and a variable, and a string may be a reference to a constant too.
		const seen = new Set<string>();
		const is_new = ({ uri, range: { start } }: lsp.Location) => {
			const key = `${uri} ${start.line} ${start.character}`;
			return (
				!server.templates(this.documentsManager.get(uri)) || (!seen.has(key) && !!seen.add(key))
			);
		};
		return found?.filter(is_new) ?? null;
	});
}
