// Teaches the official tools about templates and actions. A file with neither passes through untouched.
import { createRequire } from 'node:module';
import { place_compiler_diagnostics, type SveltePlugin } from './compiler-diagnostics.ts';
import { convert } from './convert.ts';
import { by_style, nested_tags } from './document.ts';
import { wrap } from './official.ts';
import type { CssPlugin, Document, Svelte2tsx } from './official.ts';
import { is_ours, may_be_ours, read_markup } from './markup.ts';

export interface Internals {
	converter: Svelte2tsx;
	Document: { prototype: Document } | undefined;
	CSSPlugin: { prototype: CssPlugin } | undefined;
	SveltePlugin: { prototype: SveltePlugin } | undefined;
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

export function convert_templates(converter: Svelte2tsx): void {
	const official = { ...converter };

	wrap(converter, 'svelte2tsx', (svelte2tsx, source, options) => {
		// An editor may use one server for all projects, also those on stock Svelte.
		const compiler = options.parse && may_be_ours(source) && compiler_of(options.parse);
		if (!compiler) return svelte2tsx(source, options);

		const markup = read_markup(source, official, compiler, options.emitOnTemplateError);
		return is_ours(markup)
			? convert(source, markup, official, options)
			: svelte2tsx(source, options);
	});
}

export function install({ converter, Document, CSSPlugin, SveltePlugin }: Internals): void {
	convert_templates(converter);

	wrap(Document?.prototype, 'updateDocInfo', function (update) {
		update();
		adopt_typescript(this);
		// The official method sets the scripts once more when the configuration has loaded.
		void this.configPromise.then(() => adopt_typescript(this));
	});

	wrap(CSSPlugin?.prototype, 'getDiagnostics', (find, document) =>
		by_style(document).flatMap((each) => find(each))
	);
	place_compiler_diagnostics(SveltePlugin?.prototype);
}
