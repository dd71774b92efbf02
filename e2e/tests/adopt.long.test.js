import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { run, run_ok, workspace, write_files } from 'harness/project';
import { beforeAll, describe, expect, inject } from 'vitest';
import { connect, over_ipc } from '../../packages/tools/tests/server/client.js';
import { expect_style, expect_texts, test, visit_and_hydrate } from '../src/browser.ts';
import { copies_of_svelte } from '../src/installed.ts';
import { read_manifest } from '../src/playgrounds.ts';
import { create_shell } from '../src/programs.ts';
import { recipe_routes, use_recipes } from '../src/recipes.ts';
import { start_server } from '../src/server.ts';
import { NODE, STACKS } from '../src/stacks.ts';

const ADD_ONS = 'prettier eslint vitest=usages:unit tailwindcss=plugins:none mdsvex'.split(' ');

const CONFIGS = ['package.json', 'prettier.config.js', 'eslint.config.js', '.vscode/settings.json'];
const timeout = 900_000;

describe.each(STACKS)('SvelteKit $kit with $manager', { timeout }, (stack) => {
	const { kit, sv, lib, manager, programs, pin } = stack;
	const app = join(inject('scratch'), `app-${kit}`);
	let shell, original;

	const exec = (command, ...args) => run_ok(command, args, app, shell.env);
	const script = (name) => run(manager, ['run', name], app, shell.env);
	const read = (name) => readFileSync(join(app, name), 'utf8');
	const version = (name) => read_manifest(join(app, 'node_modules', name)).version;

	async function expect_watch_to_pass() {
		// In a group of its own, so that the processes below the manager end with it.
		const options = { cwd: app, env: { ...process.env, ...shell.env }, detached: true };
		const child = spawn(manager, ['run', 'check:watch'], options);
		const closed = once(child, 'close');
		let output = '';
		child.stdout.on('data', (text) => (output += text));
		try {
			await expect.poll(() => output, { timeout: 300_000 }).toMatch(/\b0 errors/i);
		} finally {
			process.kill(-child.pid);
			await closed;
		}
	}

	async function click_through(page, mode) {
		const { scripts } = read_manifest(app);
		expect(scripts[mode]).toBe(`vite ${mode}`);
		const vite =
			"process.argv.push('--port', process.env.PORT); import('./node_modules/vite/bin/vite.js')";
		const server = await start_server(['-e', vite, 'vite', mode], app, join(shell.bin, 'node'));
		try {
			await visit_and_hydrate(page, server.url);
			await expect_style(page.locator('b'), 'color', 'rgb(0, 128, 0)');
			await expect_style(page.locator('button').first(), 'padding-top', '16px');

			await page.getByTitle('pears').getByRole('button').click();
			await expect_texts(page.locator('button'), '1 apples of 4', '3 pears of 4');
			await page.getByRole('checkbox').check();
			await expect_texts(page.locator('label'), 'on');

			await page.locator('h2').click();
			await expect_texts(page.locator('button'), '11 apples of 14', '3 pears of 14');
			await expect_style(page.locator('h2'), 'color', 'rgb(0, 0, 255)');

			await page.getByRole('link').click();
			await expect_texts(page.locator('h1, aside'), 'Notes', 'Buy plums');

			await use_recipes(page, server.url);
			await page.goto('about:blank');
			expect(server.output()).not.toMatch(/error|failed|\[vite-plugin-svelte\] src/i);
		} finally {
			await server.stop();
		}
	}

	async function run_every_script(page) {
		const { scripts } = read_manifest(app);
		// `test` runs `test:unit`. `lint` comes before `format`, which would hide a fault.
		const ending = ['prepare', 'lint', 'format', 'check', 'test', 'build'];
		const others = ['test:unit', 'check:watch', 'dev', 'preview'];
		expect(Object.keys(scripts).sort()).toEqual([...ending, ...others].sort());

		for (const name of ending) {
			const { status, stdout, stderr } = await script(name);
			expect(status, `${name}:\n${stdout}${stderr}`).toBe(0);
			if (name === 'check') expect(stdout).toMatch(/\b0 errors\D+0 warnings/i);
			if (name === 'test') expect(stdout).toContain('2 passed');
		}
		await expect_watch_to_pass();
		await click_through(page, 'dev');
		await click_through(page, 'preview');
	}

	beforeAll(async () => {
		shell = await create_shell({ node: NODE, sv, ...programs });
		const options = ['--template', 'minimal', '--types', 'ts', '--no-install', '--add', ...ADD_ONS];
		await run_ok('sv', ['create', app, ...options], inject('scratch'), shell.env);
		await exec(manager, 'install', pin);
		// `sv create` does this when it installs.
		await exec(manager, 'run', 'format');

		expect(version('@sveltejs/kit')).toMatch(new RegExp(`^${kit}\\.`));
		original = CONFIGS.map(read);
	}, timeout);

	test('adopts', async () => {
		// What `npm run adopt` runs after the set-up, which must not run under the other suites.
		const args = ['packages/harness/src/adopt.ts', app];
		const { stderr } = await run_ok('tsx', args, workspace, shell.env);
		expect(stderr).not.toMatch(/Left for you|ERESOLVE/);
		expect(copies_of_svelte(app)).toEqual([realpathSync(join(app, 'node_modules/svelte'))]);
		expect(version('svelte')).toBe(read_manifest(join(workspace, 'packages/svelte')).version);

		const again = await run_ok('tsx', args, workspace, shell.env);
		expect(again.stdout).toBe('Nothing to change.\n');
	});

	test('runs every script with templates', async ({ page }) => {
		cpSync(join(workspace, 'e2e/fixtures/adopt'), app, { recursive: true });
		const path = 'src/routes/+page.svelte';
		write_files(app, { [path]: read(path).replaceAll('$lib', () => lib) });

		// Tailwind's plugin sorts the classes of a template.
		await exec(manager, 'run', 'format');
		expect(read(path)).toContain('<button class="flex p-4"');

		// After `format`, so that `lint` judges them as the manual prints them.
		write_files(app, recipe_routes());

		await run_every_script(page);
	});

	test('check, lint and the editor find faults inside a template', async () => {
		const path = 'src/lib/Faulty.svelte';
		write_files(app, {
			[path]: `<svelte:template name="Row">
	{let { size }: { size: number } = $props()}
	{@html size.length}
</svelte:template>

<Row size={1} />

<script lang="ts"></script>`
		});
		try {
			expect((await script('check')).stdout).toContain("'length' does not exist on type 'number'");
			const { stdout } = await run('node_modules/.bin/eslint', [path], app, shell.env);
			expect(stdout).toMatch(/3:2 .*svelte\/no-at-html-tags/);

			const server = JSON.parse(read('.vscode/settings.json'))['svelte.language-server.ls-path'];
			const client = await connect(over_ipc(join(app, server), app), app);
			try {
				const { ask } = await client.open('lib/Faulty.svelte');
				const { items } = await ask('diagnostic');
				expect(items).toMatchObject([{ code: 2339, range: { start: { line: 2 } } }]);
			} finally {
				await client.close();
			}
		} finally {
			rmSync(join(app, path));
		}
	});

	test('leaves, and runs every script on stock Svelte', async ({ page }) => {
		const leave = () => exec('node_modules/.bin/svelte-template', 'leave');

		// A template in Markdown has to be moved by hand.
		await expect(leave()).rejects.toThrow(/notes\/\+page\.svx:1:1: .*\nNothing was written/);
		write_files(app, {
			'src/routes/notes/Note.svelte':
				'<script lang="ts">\n\tlet { text } = $props();\n</script>\n\n<aside>{text}</aside>\n',
			'src/routes/notes/+page.svx':
				'<script>import Note from "./Note.svelte";</script>\n\n# Notes\n\n<Note text="Buy plums" />\n'
		});

		const { stderr } = await leave();
		expect(stderr).not.toContain('Left for you');

		expect(CONFIGS.map(read)).toEqual(original);
		expect(existsSync(join(app, '.svelte-template'))).toBe(false);
		expect(read(manager === 'npm' ? 'package-lock.json' : 'pnpm-lock.yaml')).not.toContain(
			'svelte-template'
		);
		expect(read('node_modules/svelte/package.json')).not.toContain('unofficial');

		await run_every_script(page);
	});
});
