import { compile } from 'svelte/compiler';
import { expect, test } from 'vitest';
import { read_suite } from '../helpers.js';
import { start_app } from '../runner/app.js';
import { create_build } from '../runner/build.js';
import { parse_html } from '../runner/html.js';
import { fork } from '../runner/index.js';

const squeeze = (text) => text.replace(/\s+/g, ' ').replace(/> </g, '><').trim();

/** Renames scope classes to `s1`, `s2` and so on, in the order in which the CSS first uses them. */
function rename_scopes(css, html) {
	const scopes = [...new Set(css.match(/(?<=\.)svelte-[\w-]+/g))];
	const longest_first = scopes.toSorted((a, b) => b.length - a.length);
	const rename = (text) =>
		longest_first.reduce(
			(text, scope) => text.replaceAll(scope, `s${scopes.indexOf(scope) + 1}`),
			text
		);

	const root = parse_html(`<div>${rename(html).replace(/<!--.*?-->/g, '')}</div>`).firstChild;
	for (const element of root.querySelectorAll('[class]')) {
		element.setAttribute('class', [...element.classList].sort().join(' '));
	}

	return { css: rename(css), html: root.innerHTML };
}

for (const { name, files, source } of read_suite('css')) {
	test.for([true, false])(`${name}, expandTemplates: %s`, (expandTemplates) => {
		const app = start_app(create_build(files, fork, { generate: 'server', expandTemplates }));
		const { body } = app.load('svelte/server').render(app.load('./input.svelte').default);

		const options = { filename: 'input.svelte', expandTemplates };
		const { code } = compile(source, options).css;
		expect(compile(source, { ...options, generate: 'server' }).css.code).toBe(code);

		const { css, html } = rename_scopes(code, body);
		expect(squeeze(css)).toBe(squeeze(files['_expected.css']));
		expect(squeeze(html)).toBe(squeeze(files['_expected.html']));
	});
}
