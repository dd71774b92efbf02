import { copyFileSync, realpathSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pnpm, run_ok, workspace } from 'harness/project';
import { expect, inject, test } from 'vitest';
import { copies_of_svelte, expect_templates_to_work } from '../src/installed.ts';
import { copy_playground, read_manifest } from '../src/playgrounds.ts';

const stock = read_manifest(
	join(workspace, 'packages/svelte/node_modules/svelte-upstream')
).version;

test.for([
	{ manager: 'npm', command: 'npm', add: 'install', flags: ['--no-audit', '--strict-peer-deps'] },
	{ manager: 'pnpm', command: pnpm, add: 'add', flags: ['--strict-peer-dependencies'] }
])('the tarball replaces stock Svelte under $manager', async ({ manager, command, add, flags }) => {
	const root = join(inject('scratch'), manager);
	const run = (...args) => run_ok(command, [...args, ...flags, '--prefer-offline'], root);
	copy_playground('kit', root, stock);
	await run('install');
	await expect(expect_templates_to_work(root)).rejects.toThrow('svelte_meta_invalid_tag');

	const tarball = basename(inject('tarball'));
	copyFileSync(inject('tarball'), join(root, tarball));
	const { stdout, stderr } = await run(add, '-D', `./${tarball}`);

	expect(stdout + stderr).not.toMatch(/peer|ERESOLVE/i);
	expect(copies_of_svelte(root)).toEqual([realpathSync(join(root, 'node_modules/svelte'))]);
	await expect_templates_to_work(root);
});
