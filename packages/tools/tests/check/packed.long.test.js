import { join } from 'node:path';
import { create_project, pack, pnpm, run_ok, write_files } from 'harness/project';
import { afterAll, beforeAll, expect, test } from 'vitest';
import workspace from '../../../../package.json';
import { apply, connect, over_ipc } from '../server/client.js';
import { cases } from './cases.js';
import { diagnose, mark, tsconfig, unmark } from './project.js';

const expected = cases['Props.svelte'];
const source = unmark(expected);
let project, installed;

beforeAll(async () => {
	project = create_project({
		'tsconfig.json': tsconfig(),
		'.prettierrc': '{ "plugins": ["prettier-plugin-svelte-template"] }',
		'src/App.svelte': source
	});
	const devDependencies = {
		svelte: `file:${await pack('svelte', project.root)}`,
		'svelte-template-tools': `file:${await pack('tools', project.root)}`,
		'prettier-plugin-svelte-template': `file:${await pack('prettier-plugin', project.root)}`,
		prettier: workspace.devDependencies.prettier,
		typescript: workspace.devDependencies.typescript,
		// The official server accepts this one, and the package manager may give it to it.
		svelte2tsx: '0.7.61'
	};
	write_files(project.root, {
		'package.json': JSON.stringify({ type: 'module', devDependencies })
	});
	await run_ok(pnpm, ['install', '--prefer-offline'], project.root);
	installed = (file) => join(project.root, 'node_modules/svelte-template-tools', file);
});

afterAll(() => project.remove());

test('check runs from the tarball', async () => {
	const result = await diagnose(project.root, [installed('bin/svelte-template.js'), 'check']);
	expect(mark(source, result.of('App.svelte'))).toBe(expected);
});

test('the language server runs from the tarball, as VS Code starts it', async () => {
	const client = await connect(
		over_ipc(installed('bin/language-server.js'), project.root),
		project.root
	);
	try {
		const { ask, uri } = await client.open('App.svelte', source.replace('<List', '<Li‸st'));
		const { items } = await ask('diagnostic');
		expect(
			mark(
				source,
				items.map(({ code, range }) => ({ code, ...range }))
			)
		).toBe(expected);

		const { changes } = await ask('rename', { newName: 'Rows' });
		expect(apply(source, changes[uri])).toBe(source.replaceAll('List', 'Rows'));

		const messy = await client.open(
			'App.svelte',
			"<svelte:template   name='A'>a</svelte:template>"
		);
		const edits = await messy.ask('formatting', { options: { tabSize: 2, insertSpaces: true } });
		expect(apply(messy.text, edits)).toBe('<svelte:template name="A">a</svelte:template>\n');
	} finally {
		await client.close();
	}
});
