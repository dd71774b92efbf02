import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { run, run_ok, workspace, write_files } from 'harness/project';
import { describe, expect, inject } from 'vitest';
import { expect_style, expect_texts, test, visit } from '../src/browser.ts';
import { copies_of_svelte } from '../src/installed.ts';
import { read_manifest } from '../src/playgrounds.ts';
import { create_shell } from '../src/programs.ts';
import { start_server } from '../src/server.ts';

const json = (value) => `${JSON.stringify(value, null, '\t')}\n`;
const sandbox = read_manifest(join(workspace, 'playgrounds/sandbox')).devDependencies;

const CHECKERS = { svelte: 'catalog:', 'svelte-check': '4.8.1', typescript: '6.0.3' };
const TSCONFIG = json({
	compilerOptions: {
		strict: true,
		skipLibCheck: true,
		target: 'esnext',
		module: 'esnext',
		moduleResolution: 'bundler'
	},
	include: ['src']
});

/** The root has Svelte only as a missing peer, and pnpm deletes a catalog's unused ranges. */
const FILES = {
	'.gitattributes': '* text eol=lf\n',
	'.gitignore': 'node_modules\ndist\n',
	'.prettierrc': json({ plugins: ['prettier-plugin-svelte'], useTabs: true }),
	'pnpm-workspace.yaml':
		'packages:\n  - apps/*\n  - packages/*\ncleanupUnusedCatalogs: true\ncatalog:\n  svelte: ^5.56.1\n',
	'package.json': json({
		private: true,
		scripts: { check: 'pnpm -r check', build: 'pnpm -r build' },
		devDependencies: { prettier: '^3.8.3', 'prettier-plugin-svelte': '^4.1.0' }
	}),

	'packages/ui/tsconfig.json': TSCONFIG,
	'packages/ui/package.json': json({
		name: '@acme/ui',
		type: 'module',
		exports: { '.': './src/index.ts', './tint': './src/tint.svelte', './*': './src/*' },
		scripts: { check: 'svelte-check --fail-on-warnings' },
		devDependencies: CHECKERS,
		peerDependencies: { svelte: '^5.0.0' }
	}),

	'apps/web/tsconfig.json': TSCONFIG,
	'apps/web/package.json': json({
		name: 'web',
		private: true,
		type: 'module',
		scripts: { check: 'svelte-check --fail-on-warnings', build: 'vite build' },
		devDependencies: {
			'@acme/ui': 'workspace:*',
			'@sveltejs/vite-plugin-svelte': sandbox['@sveltejs/vite-plugin-svelte'],
			...CHECKERS,
			vite: sandbox.vite
		}
	}),
	'apps/web/svelte.config.js': 'export default {};\n',
	'apps/web/vite.config.js': `import { svelte } from '@sveltejs/vite-plugin-svelte';
		export default { plugins: [svelte()], preview: { port: Number(process.env.PORT) } };`,
	'apps/web/index.html': `<!doctype html>
		<link rel="icon" href="data:," />
		<script type="module">
			import { mount } from 'svelte';
			import App from './src/App.svelte';
			mount(App, { target: document.body });
			document.body.dataset.ready = '';
		</script>`
};

describe.each([
	{ version: 10, programs: {} },
	{ version: 12, programs: { pnpm: '12.30.1' } }
])('a workspace on pnpm $version', { timeout: 900_000 }, ({ version, programs }) => {
	const first = join(inject('scratch'), `workspace-${version}`);
	const root = `${first}-clone`;
	const [web, ui] = ['apps/web', 'packages/ui'].map((folder) => join(root, folder));
	let env;

	const exec = (command, ...args) => run_ok(command, args, root, env);
	const read = (name) => readFileSync(join(root, name), 'utf8');
	const versions = () => copies_of_svelte(root, web, ui).map((at) => read_manifest(at).version);

	async function check_and_build(page) {
		const { stdout } = await exec('pnpm', 'run', 'check');
		expect(stdout.match(/\b0 errors\D+0 warnings/gi)).toHaveLength(2);

		// The app sees the types of each action, and not `any`.
		const app = read('apps/web/src/App.svelte');
		const wrong = app.replace("'red'", '1').replace('total + 1', "'wide'");
		write_files(web, { 'src/App.svelte': wrong });
		expect((await run('pnpm', ['run', 'check'], web, env)).stdout).toMatch(/\b2 errors/i);
		write_files(web, { 'src/App.svelte': app });

		await exec('pnpm', 'run', 'build');
		const server = await start_server(['node_modules/vite/bin/vite.js', 'preview'], web);
		try {
			await visit(page, server.url);
			await expect_texts(page.locator('button'), 'apples fresh', 'pears fresh');
			await expect_style(page.locator('b').first(), 'color', 'rgb(0, 128, 0)');

			await page.getByTitle('pears').click();
			await expect_texts(page.locator('h1'), '1');
			await expect_style(page.locator('h1'), 'outline-width', '2px');

			for (const [tag, color] of Object.entries({ h1: '0, 0, 255', h2: '255, 0, 0' })) {
				await page.locator(tag).click();
				await expect_style(page.locator(tag), 'color', `rgb(${color})`);
			}
		} finally {
			await server.stop();
		}
	}

	test('is adopted, and a clone of it installs', async () => {
		({ env } = await create_shell(programs));
		write_files(first, FILES);
		await run_ok('pnpm', ['install'], first, env);

		const cli = join(workspace, 'packages/tools/bin/svelte-template.js');
		const init = [cli, 'init', '--from', inject('release')];
		const { stderr } = await run_ok(process.execPath, init, join(first, 'apps/web'), env);
		expect(stderr).not.toContain('Left for you');

		const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false'];
		const git = (...args) => run_ok('git', [...settings.flatMap((s) => ['-c', s]), ...args], first);
		await git('init');
		await git('add', '.');
		await git('commit', '-m', 'Adopt');
		await git('clone', '.', root);

		await exec('pnpm', 'install', '--frozen-lockfile');
		expect(versions()).toEqual([read_manifest(join(workspace, 'packages/svelte')).version]);
	});

	test('uses templates and actions across its packages', async ({ page }) => {
		cpSync(join(workspace, 'e2e/fixtures/workspace'), root, { recursive: true });
		await check_and_build(page);
	});

	test('leaves, and passes its own check and build', async ({ page }) => {
		const { stderr } = await exec('node_modules/.bin/svelte-template', 'leave');
		expect(stderr).not.toMatch(/Left for you|Warning:/);

		expect(versions()).toEqual([expect.stringMatching(/^5\.\d+\.\d\d?$/)]);
		expect(existsSync(join(root, '.svelte-template'))).toBe(false);
		expect(read('pnpm-lock.yaml')).not.toContain('svelte-template');
		for (const name of [
			'package.json',
			'apps/web/package.json',
			'pnpm-workspace.yaml',
			'.prettierrc'
		])
			expect(read(name)).toBe(FILES[name]);

		await exec('pnpm', 'install', '--frozen-lockfile');
		await check_and_build(page);
	});
});
