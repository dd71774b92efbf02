import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Slugger from 'github-slugger';
import { Marked, Renderer } from 'marked';
import type { Plugin } from 'vite';
import type { Section } from '../src/manual/search.ts';
import { normalize, type SourceFile } from '../src/project/files.ts';
import { escape_html, highlight } from './highlight.ts';
import { project_of } from './manual-examples.ts';
import { plain_text, sections_of } from './manual-sections.ts';
import { manual_folder, slug_of } from './paths.ts';
import { export_json, virtual_module } from './virtual.ts';

export interface Page {
	slug: string;
	title: string;
	html: string;
	headings: { id: string; text: string; depth: number }[];
	/** One project for each block of Svelte code that can run. */
	examples: SourceFile[][];
	/** The files that it shows or links to, relative to the manual's folder. */
	assets: string[];
}

/** Where the manual's assets lie in the built site. */
const ASSETS = 'docs/';

export function render_page(name: string, markdown: string): Page {
	const slug = slug_of(name);
	const page: Page = { slug, title: slug, html: '', headings: [], examples: [], assets: [] };
	const slugger = new Slugger();
	const blocks: string[] = [];

	/** Returns `null` for a file of the repository, which the site does not hold. */
	function resolve(href: string): string | null {
		if (URL.canParse(href)) return href;

		const [path, anchor] = href.replace(/^\.\//, '').split('#');
		if (path.startsWith('assets/')) {
			page.assets.push(decodeURIComponent(path));
			return ASSETS + path;
		}

		if (path && !/^[^/]+\.md$/.test(path)) return null;
		return `#docs/${path ? slug_of(path) : slug}${anchor ? `/${anchor}` : ''}`;
	}

	const marked = new Marked({
		// Runs over the whole page before any of it is rendered.
		walkTokens(token) {
			if (token.type === 'code') blocks.push(token.text);
		},

		renderer: {
			heading({ tokens, depth }) {
				const text = plain_text(tokens);
				const id = slugger.slug(text);
				if (depth === 1) page.title = text;
				page.headings.push({ id, text, depth });

				return `<h${depth} id="${id}" tabindex="-1">${this.parser.parseInline(tokens)}</h${depth}>`;
			},

			link({ href, tokens }) {
				const target = resolve(href);
				const text = this.parser.parseInline(tokens);
				if (target === null) return text;

				const outside = target.startsWith('#') ? '' : ' target="_blank" rel="noreferrer"';
				return `<a href="${escape_html(target)}"${outside}>${text}</a>`;
			},

			image({ href, text }) {
				const source = resolve(href);
				const alt = escape_html(text);
				return source === null ? alt : `<img src="${escape_html(source)}" alt="${alt}">`;
			},

			code({ text, lang = '' }) {
				const [language] = lang.split(' ');
				const code = `<pre tabindex="0"><code>${highlight(text, language)}</code></pre>`;

				const files = language === 'svelte' && project_of(text, blocks);
				if (!files) return code;

				const href = `#try/${slug}/${page.examples.push(files)}`;
				return `<div class="example"><a href="${href}">Open in the editor</a>${code}</div>`;
			},

			table(token) {
				return `<div class="table" tabindex="0">${Renderer.prototype.table.call(this, token)}</div>`;
			}
		}
	});

	page.html = marked.parse(normalize(markdown), { async: false });
	return page;
}

type Watch = (path: string) => void;

function read_pages<T>(watch: Watch, read: (name: string, markdown: string) => T): T[] {
	return readdirSync(manual_folder)
		.filter((name) => name.endsWith('.md'))
		.sort()
		.map((name) => {
			const path = join(manual_folder, name);
			watch(path);
			return read(name, normalize(readFileSync(path, 'utf8')));
		});
}

export function read_manual(watch: Watch = () => {}): Page[] {
	return read_pages(watch, render_page);
}

export function read_sections(watch: Watch = () => {}): Section[] {
	return read_pages(watch, (name, markdown) =>
		sections_of(render_page(name, markdown), markdown)
	).flat();
}

/** A heading such as `inline_template_unknown` explains that code. The page of errors wins. */
function explanations(pages: Page[]): Record<string, string> {
	const ordered = pages.toSorted(
		(a, b) => Number(a.slug === 'errors') - Number(b.slug === 'errors')
	);

	return Object.fromEntries(
		ordered.flatMap(({ slug, headings }) =>
			headings
				.filter(({ text }) => /^[a-z\d]+(_[a-z\d]+)+$/.test(text))
				.map(({ text, id }) => [text, `#docs/${slug}/${id}`])
		)
	);
}

export function manual(): Plugin[] {
	return [
		virtual_module('manual', (watch) => export_json(read_manual(watch))),
		virtual_module('sections', (watch) => export_json(read_sections(watch))),
		virtual_module('explanations', (watch) => export_json(explanations(read_manual(watch)))),
		{
			name: 'manual-assets',
			generateBundle() {
				for (const path of new Set(read_manual().flatMap((page) => page.assets))) {
					const source = readFileSync(join(manual_folder, path));
					this.emitFile({ type: 'asset', fileName: ASSETS + path, source });
				}
			}
		}
	];
}
