import { copyFileSync, existsSync, readdirSync, realpathSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pnpm, run_ok, workspace } from 'harness/project';
import { expect, inject, test } from 'vitest';
import { expect_templates_to_work } from '../src/installed.ts';
import { copy_playground, read_manifest } from '../src/playgrounds.ts';

const stock = read_manifest(
	join(workspace, 'packages/svelte/node_modules/svelte-upstream')
).version;

/** Every copy of Svelte, under any alias, that the project or one of its packages can import. */
function copies_of_svelte(root) {
	const packages = new Set([root]);

	for (const folder of packages) {
		// pnpm keeps a package's dependencies beside it, and npm below it.
		const beside = folder.slice(0, folder.lastIndexOf('node_modules')) + 'node_modules';
		const places = [join(folder, 'node_modules'), ...(folder === root ? [] : [beside])];

		for (const place of places.filter(existsSync)) {
			const names = readdirSync(place).flatMap((name) =>
				name.startsWith('@') ? readdirSync(join(place, name)).map((n) => join(name, n)) : name
			);
			for (const path of names.map((name) => join(place, name))) {
				if (existsSync(join(path, 'package.json'))) packages.add(realpathSync(path));
			}
		}
	}
	return [...packages].filter((folder) => read_manifest(folder).name === 'svelte');
}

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
