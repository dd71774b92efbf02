import js from '@eslint/js';
import { Linter } from 'eslint';
import ts from 'typescript-eslint';
import { describe, expect, test } from 'vitest';
import plugin from '../src/index.ts';

const PRESETS = {
	js: [js.configs.recommended],
	ts: [js.configs.recommended, ...ts.configs.recommended]
};

/** The name that each report is about. */
function lint(code, language, ...options) {
	const own = {
		languageOptions: { globals: { svelte: 'readonly', view: 'readonly' } },
		rules: { 'prefer-const': 'error', 'svelte-template/uses-vars': ['error', ...options] }
	};
	const config = [...PRESETS[language], ...plugin.configs.recommended, own];
	return new Linter()
		.verify(code, config, `a.test.${language}`)
		.map(({ message }) => message.match(/'(.+?)'/)?.[1] ?? message);
}

const component = (markup) => `export default svelte\`${markup}\`;`;

describe.each(['js', 'ts'])('in a .%s file', (language) => {
	test.for([
		[
			'a component',
			`import Button from 'a'; import * as ui from 'b'; ${component('<Button><ui.Icon /></Button>')}`
		],
		[
			'shorthands',
			`const a = 1, b = 1, color = 1; ${component('<p {a} class:b style:color></p>')}`
		],
		['directives', `import { a, b } from 'a'; ${component('<p use:a transition:b></p>')}`],
		['a store', `import { count } from 'a'; ${component('{$count}')}`],
		['a script', `const a = 1; ${component('<script>const b = a;</script>{b}')}`],
		['a parameter', 'export default (a, b) => svelte`{a}`;', 'b'],
		['the nearest variable', 'const a = 1; export default (a) => svelte`{a}`;', 'a'],
		[
			'text and keys',
			`const a = 1, b = 1; ${component('<p title="a">a {{ b: 1 }.b}</p>')}`,
			'a',
			'b'
		],
		[
			'its own variables',
			`const a = 1, b = 1; ${component('<script>let a;</script>{#each a as b}{b}{/each}')}`,
			'a',
			'b'
		],
		['values', `const a = 1, b = 1; ${component('<${1} on:click=${2}>${3}{a} b</${1}>')}`, 'b'],
		[
			'a template',
			`const a = 1, b = 1; ${component('<svelte:template name="Row" let:b>{a}{b}</svelte:template>')}`,
			'b'
		],
		[
			'an isolated template',
			`const a = 1; ${component('<svelte:template name="Row" isolated>{a}</svelte:template>')}`
		],
		['broken markup', `const a = 1, b = 1; ${component('<p>{a')}`, 'b'],
		[
			'bindings',
			'export default () => { let a = 1, b; return [svelte`<input bind:value={a} bind:this={b} />`, () => b]; };'
		],
		['an assignment', `let a = 1; let b = 1; ${component('<p onclick={() => a++}>{b}</p>')}`, 'b'],
		[
			'our tags',
			"import tag, { html as h } from 'svelte-template-testing'; import * as all from 'svelte-template-testing'; export default (a, b, c) => [tag`{c}`, h`{b}`, all.svelte`{a}`];"
		],
		['another library’s tag', "import { html } from 'lit'; export default (a) => html`{a}`;", 'a'],
		['a local tag', 'export default (html, a) => html`{a}`;', 'a'],
		[
			'a fence',
			"import { html } from 'svelte-template-testing'; const a = 1, b = 1;\n/* svelte:definitions const A = html`{a}` */ /* b */",
			'b'
		]
	])('sees %s', ([, code, ...reported]) => {
		expect(lint(code, language)).toEqual(reported);
	});

	test('takes other tags and fences', () => {
		const code =
			'const a = 1, b = 1, c = 1; /* shared c */ export default [view`{a}`, svelte`{b}`];';
		expect(lint(code, language, { tags: ['view'], fenceStart: '/* shared' })).toEqual(['b']);
	});
});

test('sees types in a TypeScript template', () => {
	const markup = '<script lang="ts">const a: A = 1; // B\n</script>';
	expect(lint(`import type { A, B } from 'a'; ${component(markup)}`, 'ts')).toEqual(['B']);
});
