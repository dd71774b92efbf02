import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { run, run_ok, workspace, write_files } from 'harness/project';
import { beforeAll, describe, expect, inject } from 'vitest';
import tools from '../../packages/tools/package.json';
import { expect_style, expect_texts, test } from '../src/browser.ts';
import { edit } from '../src/fixtures.ts';
import { expect_templates_to_work } from '../src/installed.ts';
import { read_manifest } from '../src/playgrounds.ts';
import { create_shell } from '../src/programs.ts';
import { start_server } from '../src/server.ts';
import { NODE, STACKS } from '../src/stacks.ts';

const STOCK = tools.devDependencies['svelte-upstream'].replace('npm:svelte@', '');
const timeout = 1_800_000;

describe.each(STACKS)('a library on SvelteKit $kit with $manager', { timeout }, (stack) => {
	const { kit, sv, lib, manager, programs, pin } = stack;
	const library = join(inject('scratch'), `library-${kit}`);
	const app = join(inject('scratch'), `user-${kit}`);
	let shell;

	const exec = (root, command, ...args) => run_ok(command, args, root, shell.env);
	const read = (name) => readFileSync(join(library, name), 'utf8');
	const installed = (root, name) => read_manifest(join(root, 'node_modules', name));

	beforeAll(async () => {
		shell = await create_shell({ node: NODE, sv, ...programs });
		const options = ['--template', 'library', '--types', 'ts', '--no-add-ons', '--no-install'];
		await exec(inject('scratch'), 'sv', 'create', library, ...options);

		// Each major version of SvelteKit with the same of its packager, and with Sass.
		const manifest = read_manifest(library);
		Object.assign(manifest.devDependencies, {
			'@sveltejs/package': `^${kit}.0.0`,
			sass: '^1.70.0'
		});
		// pnpm stops at an install script that is neither allowed nor denied.
		write_files(library, {
			'package.json': JSON.stringify({ ...manifest, name: 'shelf' }, null, '\t'),
			...(manager === 'pnpm' && {
				'pnpm-workspace.yaml': "allowBuilds:\n  '@parcel/watcher': false\n"
			})
		});
		edit(join(library, 'vite.config.ts'), {
			'import { defineConfig }':
				"import { vitePreprocess } from '@sveltejs/vite-plugin-svelte';\nimport { defineConfig }",
			'adapter: adapter()': 'adapter: adapter(),\npreprocess: vitePreprocess()'
		});
		await exec(library, manager, 'install', pin);
		expect(installed(library, '@sveltejs/kit').version).toMatch(new RegExp(`^${kit}\\.`));
	}, timeout);

	test('is adopted and packed, with no other step', async () => {
		await exec(workspace, 'tsx', 'packages/harness/src/adopt.ts', library);

		cpSync(join(workspace, 'e2e/fixtures/library'), library, { recursive: true });
		for (const name of ['src/lib/index.ts', 'src/lib/ui/Shelf.svelte']) {
			write_files(library, { [name]: read(name).replaceAll('$lib', () => lib) });
		}
		const source = read('src/lib/ui/Shelf.svelte');

		// The starter's `prepack` runs publint too.
		const { stderr } = await exec(library, 'npm', 'pack');
		expect(stderr).toMatch(/allows \^5\.0\.0\. In package\.json, write "svelte": "\^5\.\d+\.0"/);
		expect(read('src/lib/ui/Shelf.svelte')).toBe(source);
		expect(readdirSync(join(library, 'src/lib/ui'))).toEqual(['Shelf.svelte', '_colors.scss']);
	});

	test('runs in an app on stock Svelte', async ({ page }) => {
		cpSync(join(workspace, 'e2e/fixtures/library-user'), app, { recursive: true });
		const devDependencies = {
			...Object.fromEntries(
				['@sveltejs/vite-plugin-svelte', 'svelte-check', 'typescript', 'vite'].map((name) => [
					name,
					installed(library, name).version
				])
			),
			shelf: `file:${join(library, 'shelf-0.0.1.tgz')}`,
			svelte: STOCK
		};
		write_files(app, { 'package.json': JSON.stringify({ type: 'module', devDependencies }) });
		await exec(app, manager, 'install', pin);
		expect(installed(app, 'svelte').version).toBe(STOCK);

		const vite = join(app, 'node_modules/vite/bin/vite.js');
		const { stdout, stderr } = await exec(app, 'node', vite, 'build');
		expect(stdout + stderr).not.toContain('https://svelte.dev/e/');

		const server = await start_server([vite, 'preview'], app, join(shell.bin, 'node'));
		try {
			await page.goto(server.url);
			await expect_texts(
				page.locator('li, output, small'),
				'EMMA',
				'KIM',
				'',
				'2 books',
				'7 books'
			);
			await expect_style(page.locator('small b').last(), 'color', 'rgb(0, 128, 128)');

			await page.getByRole('button', { name: 'KIM' }).click();
			await expect_texts(page.locator('output'), 'Kim');
			await expect_style(page.getByRole('button', { name: 'KIM' }), 'color', 'rgb(255, 0, 0)');

			await page.locator('h1').click();
			await expect_style(page.locator('h1'), 'color', 'rgb(0, 0, 255)');
		} finally {
			await server.stop();
		}
	});

	test('gives that app its types', async () => {
		const args = ['--output', 'machine'];
		const { stdout } = await run('node_modules/.bin/svelte-check', args, app, shell.env);

		expect(stdout).toContain('COMPLETED');
		expect(
			[...stdout.matchAll(/(?:ERROR|WARNING) "(.*?)" (\d+)/g)].map((m) => `${m[1]}:${m[2]}`)
		).toEqual(['src/Wrong.svelte:5', 'src/Wrong.svelte:6', 'src/Wrong.svelte:7']);
	});

	// pnpm's override keeps the fork through such an update.
	test.runIf(manager === 'npm')('gets the fork back with init, after an update', async () => {
		await exec(library, 'npm', 'install', '--save-dev', `svelte@${STOCK}`);
		await expect(exec(library, 'npm', 'pack')).rejects.toThrow('Run `npx svelte-template init`');

		await exec(library, 'npx', 'svelte-template', 'init');
		await expect_templates_to_work(library);
	});
});
