import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { create_project, pack, run, run_ok } from 'harness/project';
import { expect, onTestFinished, test } from 'vitest';
import manifest from '../package.json' with { type: 'json' };

test('formats a project that installed it with npm', { timeout: 300_000 }, async () => {
	const { root, remove } = create_project({
		'package.json': '{ "private": true }',
		'.prettierrc': '{ "useTabs": true, "plugins": ["prettier-plugin-svelte-template"] }',
		'App.svelte':
			"<svelte:template name='row'>\n{ a }\n</svelte:template>\n<svelte:component this='row'/>"
	});
	onTestFinished(remove);

	const tarballs = [await pack('svelte', root), await pack('prettier-plugin', root)];
	const prettier = `prettier@${manifest.devDependencies.prettier}`;
	await run_ok('npm', ['install', '--no-audit', '--prefer-offline', prettier, ...tarballs], root);

	expect((await run('npx', ['prettier', '--check', 'App.svelte'], root)).status).toBe(1);
	await run_ok('npx', ['prettier', '--write', 'App.svelte'], root);
	expect(readFileSync(join(root, 'App.svelte'), 'utf8')).toBe(
		'<svelte:template name="row">\n\t{a}\n</svelte:template>\n<svelte:component this="row" />\n'
	);

	const plugins = ['--plugin=prettier-plugin-svelte-template', '--plugin=prettier-plugin-svelte'];
	const { stderr } = await run('npx', ['prettier', ...plugins, 'App.svelte'], root);
	expect(stderr).toMatch(/^\[error\] App\.svelte: Error: A later Prettier plugin replaces ours/m);
});
