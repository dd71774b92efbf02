import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { slug } from 'github-slugger';
import { marked } from 'marked';
import { compile } from 'svelte/compiler';
import { describe, expect, test } from 'vitest';

const workspace = fileURLToPath(new URL('../..', import.meta.url));
const inside = (folder) =>
	readdirSync(join(workspace, folder)).map((name) => join(workspace, folder, name));

const manual = inside('documentation/docs').filter((path) => path.endsWith('.md'));
const readmes = [workspace, ...inside('packages')].map((path) => join(path, 'README.md'));

function tokens(path, type) {
	const found = [];
	marked.walkTokens(marked.lexer(readFileSync(path, 'utf8')), (token) => {
		if (token.type === type) found.push(token);
	});
	return found;
}

const examples = (path) => tokens(path, 'code').filter(({ lang }) => lang === 'svelte');

test('the manual has examples, and the README lists each of its pages', () => {
	const listed = tokens(readmes[0], 'link').map(({ href }) => join(workspace, href));

	expect(manual.flatMap(examples).length).toBeGreaterThan(10);
	expect(listed).toEqual(expect.arrayContaining(manual));
});

for (const path of [...manual, ...readmes.filter(existsSync), join(workspace, 'CONTRIBUTING.md')]) {
	describe(relative(workspace, path), () => {
		for (const [i, { text }] of examples(path).entries()) {
			test.each(['client', 'server'])(
				`example ${i + 1} compiles cleanly for the %s`,
				(generate) => {
					const options = { generate, filename: 'App.svelte', experimental: { async: true } };
					expect(compile(text, options).warnings.map(String)).toEqual([]);
				}
			);
		}

		test('its links lead somewhere', () => {
			const broken = [...tokens(path, 'link'), ...tokens(path, 'image')]
				.map(({ href }) => href)
				.filter((href) => {
					if (URL.canParse(href)) return false;

					const [file, anchor] = href.split('#');
					const target = file ? join(dirname(path), file) : path;
					if (!existsSync(target)) return true;
					return anchor && !tokens(target, 'heading').some(({ text }) => slug(text) === anchor);
				});

			expect(broken).toEqual([]);
		});
	});
}

describe.each(['playground/examples', 'kit/src', 'sandbox/src'])('playgrounds/%s', (folder) => {
	const root = join(workspace, 'playgrounds', folder);
	const names = readdirSync(root, { recursive: true }).filter((name) => name.endsWith('.svelte'));

	test.each(names)('%s compiles cleanly', (filename) => {
		const source = readFileSync(join(root, filename), 'utf8');

		for (const generate of ['client', 'server']) {
			expect(compile(source, { generate, filename }).warnings.map(String)).toEqual([]);
		}
	});
});
