import { expect, test } from 'vitest';
import { vite_app } from '../src/download/vite-app.ts';

const create = (source, more) =>
	vite_app({
		title: 'Größe <b>',
		files: [
			{ name: 'App.svelte', source: '' },
			{ name: 'main.js', source }
		],
		tarballs: { svelte: 'a.tgz' },
		versions: new Map(),
		async: false,
		css: '',
		...more
	});

const imports = (...specifiers) => specifiers.map((text) => `import '${text}';`).join('\n');

test('versions move from the imports to package.json', () => {
	const app = create(imports('a', 'a@1/b', 'a@2', '@s/c@next', 'd', 'svelte/store', './x.js'), {
		versions: new Map(Object.entries({ 'a@1/b': '1.5.0', 'a@2': '2.1.0' }))
	});

	expect(app['src/main.js']).toBe(
		imports('a', 'a/b', 'a-2-1-0', '@s/c', 'd', 'svelte/store', './x.js')
	);
	expect(JSON.parse(app['package.json'])).toMatchObject({
		devDependencies: { svelte: 'file:a.tgz' }
	});
	expect(JSON.parse(app['package.json']).dependencies).toEqual({
		'@s/c': 'next',
		a: '1.5.0',
		'a-2-1-0': 'npm:a@2.1.0',
		d: 'latest'
	});
});

test('a title stays text, and async mode is kept', () => {
	const app = create('', { async: true });

	expect(app['index.html']).toContain('<title>Größe &#60;b&#62;</title>');
	expect(JSON.parse(app['package.json']).name).toBe('gro-e-b');
	expect(app['svelte.config.js']).toContain('async: true');
});
