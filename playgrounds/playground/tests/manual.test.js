import { expect, test } from 'vitest';
import { read_sections, render_page } from '../plugins/manual.ts';
import { create_search } from '../src/manual/search.ts';

const fence = (language, text) => `\`\`\`${language}\n${text}\n\`\`\`\n`;

test('links lead to pages of the site, and a file of the repository is left as text', () => {
	const { html } = render_page('01-a.md', '[x](10-errors.md#code) [y](#here) [z](../../README.md)');
	expect(html).toBe('<p><a href="#docs/errors/code">x</a> <a href="#docs/a/here">y</a> z</p>\n');
});

test('code stays text, whatever its language', () => {
	for (const language of ['svelte', 'js', 'sh', '']) {
		expect(render_page('a.md', fence(language, '<script>1</script>')).html).not.toContain(
			'<script'
		);
	}
});

test('a BOM and CRLF give the same page', () => {
	const markdown = `# Título\n\n${fence('svelte', '<p>\n\té\n</p>')}`;
	const saved = `\uFEFF${markdown.replaceAll('\n', '\r\n')}`;
	expect(render_page('a.md', saved)).toEqual(render_page('a.md', markdown));
});

test('an example brings the files of its page that it imports', () => {
	const { examples } = render_page(
		'a.md',
		fence('svelte', `<!-- Kit.svelte -->\n<script>import './a.js';</script>`) +
			fence('js', '// a.js') +
			fence('svelte', `<script>import Kit from './Kit.svelte';</script>`)
	);

	expect(examples.map((files) => files.map((file) => file.name))).toEqual([
		['App.svelte', 'Kit.svelte', 'a.js']
	]);
});

test.each([
	[1, 'let { a = 1, ...rest } = $props();'],
	[0, 'let { a } = $props();'],
	[1, `import 'svelte/store';`],
	[1, `import type { HTMLAttributes } from 'svelte/elements';`],
	[0, `import 'vitest';`],
	[0, `import './elsewhere.js';`]
])('only a block that can run is offered to the editor: %i for %s', (offered, script) => {
	const { examples } = render_page('a.md', fence('svelte', `<script lang="ts">${script}</script>`));
	expect(examples).toHaveLength(offered);
});

test("an action's file is offered only with a block that imports it", () => {
	const action = '<script context="action"></script><target />';
	const { examples } = render_page(
		'a.md',
		fence('svelte', action) +
			fence('svelte', `<!-- glow.svelte -->\n${action}`) +
			fence('svelte', `<script>import glow from './glow.svelte';</script>`)
	);

	expect(examples.map((files) => files.map((file) => file.name))).toEqual([
		['App.svelte', 'glow.svelte']
	]);
});

test('an arrow in an attachment does not end its tag', () => {
	const { html } = render_page('a.md', fence('svelte', '<b {@attach f(() => 1)} id="a"></b>'));
	expect(html).toContain('<span class="token-property">id</span>');
	expect(html).toContain('<span class="token-call">f</span>');
});

const search = create_search(read_sections());

test.each([
	['bind a prop', /^#docs\/recipes\/two-way-binding/],
	['How do I bind props?', /^#docs\/recipes\/two-way-binding/],
	['hot reloadi', /\/hot-reloading$/],
	['inline_template_unknown', /^#docs\/errors\/inline_template_unknown$/],
	['isolted templates', /^#docs\/isolated\//]
])('a search for "%s" finds %s first', (query, href) => {
	expect(search(query)[0].href).toMatch(href);
});

test.each(['zzzzqq', '((', 'the'])('a search for "%s" finds nothing', (query) => {
	expect(search(query)).toEqual([]);
});
