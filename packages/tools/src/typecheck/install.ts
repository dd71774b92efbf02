// Teaches the official tools about templates. A file with none passes through untouched.
import { createRequire } from 'node:module';
import { convert } from './convert.ts';
import { wrap } from './official.ts';
import type { CssPlugin, Document, HtmlNode, Svelte2tsx, TagInfo } from './official.ts';
import { may_have_templates, read_markup } from './markup.ts';

export interface Internals {
	converter: Svelte2tsx;
	Document: { prototype: Document } | undefined;
	CSSPlugin: { prototype: CssPlugin } | undefined;
}

function tag_info(document: Document, node: HtmlNode): TagInfo {
	const [start, end] = [node.startTagEnd ?? node.start, node.endTagStart ?? node.end];
	const attributes = Object.entries(node.attributes ?? {}).map(([name, value]) => [
		name,
		value?.replace(/^(["'])(.*)\1$/s, '$2') ?? name
	]);
	return {
		content: document.getText().slice(start, end),
		attributes: Object.fromEntries(attributes),
		start,
		end,
		startPos: document.positionAt(start),
		endPos: document.positionAt(end),
		container: { start: node.start, end: node.end }
	};
}

/** The scripts or the styles that belong to the templates of a document. */
export function nested_tags(document: Document, tag: 'script' | 'style'): TagInfo[] {
	if (!may_have_templates(document.getText())) return [];

	const search = (parent: HtmlNode): TagInfo[] =>
		parent.children.flatMap((node) =>
			node.tag === tag && parent.tag === 'svelte:template' ? tag_info(document, node) : search(node)
		);
	return document.html.roots.flatMap(search);
}

/** The document as we want an official function to see it. */
export function disguise(document: Document, changes: Partial<Document>): Document {
	return Object.assign(Object.create(document), changes);
}

/** One file is checked in one language, and the official tools ask only its top-level scripts. */
function adopt_typescript(document: Document): void {
	const typed = nested_tags(document, 'script').find(({ attributes }) => attributes.lang === 'ts');
	if (!typed) return;

	const own = document.scriptInfo ?? document.moduleScriptInfo;
	if (own) own.attributes.lang ??= 'ts';
	else document.scriptInfo = typed;
}

/**
 * The compiler that `parse` belongs to, if it knows templates. The official tools decide which
 * compiler a project may load, so we look only among those that they have loaded.
 */
function compiler_of(parse: unknown): Document['compiler'] | undefined {
	return Object.values(createRequire(import.meta.url).cache)
		.map((module) => module?.exports)
		.find((exports) => Object.hasOwn(exports ?? {}, 'analyze') && exports.parse === parse);
}

export function install({ converter, Document, CSSPlugin }: Internals): void {
	const official = { ...converter };

	wrap(converter, 'svelte2tsx', (svelte2tsx, source, options) => {
		// An editor may use one server for all projects, also those on stock Svelte.
		const compiler = options.parse && may_have_templates(source) && compiler_of(options.parse);
		if (!compiler) return svelte2tsx(source, options);

		const markup = read_markup(source, official, compiler, options.emitOnTemplateError);
		return markup.templates.length > 0
			? convert(source, markup, official, options)
			: svelte2tsx(source, options);
	});

	wrap(Document?.prototype, 'updateDocInfo', function (update) {
		update();
		adopt_typescript(this);
		// The official method sets the scripts once more when the configuration has loaded.
		void this.configPromise.then(() => adopt_typescript(this));
	});

	for (const method of ['getDiagnostics', 'getDocumentColors'] as const) {
		wrap(CSSPlugin?.prototype, method, (find, document) => {
			const styles = nested_tags(document, 'style');
			return [document, ...styles.map((styleInfo) => disguise(document, { styleInfo }))].flatMap(
				(each) => find(each)
			);
		});
	}
}
