import { cpSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { run_ok, workspace, write_files } from 'harness/project';
import { lexer } from 'marked';
import { beforeAll, expect, inject, test } from 'vitest';
import { copies_of_svelte, expect_templates_to_work } from '../src/installed.ts';
import { read_manifest } from '../src/playgrounds.ts';
import { create_shell } from '../src/programs.ts';

const ours = read_manifest(join(workspace, 'packages/svelte')).version;
const cli = join(workspace, 'packages/tools/bin/svelte-template.js');

const NPM = { command: 'npm', lockfile: 'package-lock.json', frozen: ['ci'] };
const PNPM = {
	command: 'pnpm',
	lockfile: 'pnpm-lock.yaml',
	frozen: ['install', '--frozen-lockfile'],
	files: { 'pnpm-workspace.yaml': '# Ours\npackages:\n  - apps/*\n' }
};
const YARN = { command: 'yarn', lockfile: 'yarn.lock' };

const MANAGERS = [
	{ name: 'npm 10', programs: { npm: '10.9.4' }, ...NPM },
	{ name: 'npm 11', programs: { npm: '11.19.1' }, ...NPM },
	{ name: 'pnpm 10', programs: {}, ...PNPM },
	{ name: 'pnpm 12', programs: { pnpm: '12.30.1' }, ...PNPM },
	{
		name: 'Yarn 1',
		programs: { yarn: '1.22.22' },
		...YARN,
		frozen: ['install', '--frozen-lockfile'],
		settings: ({ npm_config_registry }) => ({
			YARN_REGISTRY: npm_config_registry,
			YARN_DISABLE_SELF_UPDATE_CHECK: 'true'
		})
	},
	{
		name: 'Yarn 4',
		programs: { '@yarnpkg/cli-dist': '4.18.1' },
		...YARN,
		frozen: ['install', '--immutable'],
		files: { '.yarnrc.yml': 'nodeLinker: node-modules\nnpmMinimalAgeGate: 0\n' }
	},
	{
		name: 'Bun',
		programs: { bun: '1.5.0' },
		command: 'bun',
		lockfile: 'bun.lock',
		frozen: ['install', '--frozen-lockfile']
	}
];

const json = (value) => `${JSON.stringify(value, null, 2)}\n`;

/** An app, and a library that has Svelte as a peer. */
const manifests = {
	'package.json': json({ name: 'root', private: true, workspaces: ['apps/*'] }),
	'apps/web/package.json': json({
		name: 'web',
		version: '1.0.0',
		type: 'module',
		scripts: { check: 'svelte-check' },
		devDependencies: { svelte: '^5.56.1', 'svelte-check': '4.8.1', typescript: '6.0.3' }
	}),
	'apps/ui/package.json': json({
		name: 'ui',
		version: '1.0.0',
		peerDependencies: { svelte: '^5.0.0' }
	})
};

const TEMPLATE = '<svelte:template name="Hello">Hello</svelte:template>\n<Hello />\n';

const older = join(inject('scratch'), 'older');

// Another build of the same version, which differs in one file.
beforeAll(async () => {
	cpSync(inject('release'), older, { recursive: true });
	const tarball = basename(inject('tarball'));
	await run_ok('tar', ['-xzf', tarball], older);
	write_files(older, { 'package/OLDER': '' });
	await run_ok('tar', ['-czf', tarball, 'package'], older);
});

test.for(MANAGERS)(
	'a workspace adopts and leaves with $name',
	{ timeout: 900_000 },
	async ({ name, programs, command, lockfile, frozen, files, settings }) => {
		const shell = await create_shell(programs);
		const env = { ...shell.env, ...settings?.(shell.env) };
		const first = join(inject('scratch'), name);
		write_files(first, { ...manifests, ...files });
		await run_ok(command, ['install'], first, { ...env, YARN_ENABLE_IMMUTABLE_INSTALLS: 'false' });

		const init = [cli, 'init', '--from', older];
		await run_ok(process.execPath, init, join(first, 'apps/web'), env);
		await expect_templates_to_work(join(first, 'apps/web'));
		expect(existsSync(join(first, 'node_modules/svelte/OLDER'))).toBe(true);

		// An update replaces a tarball that the lockfile and the manager's cache know.
		const update = [cli, 'init', '--from', inject('release')];
		await run_ok(process.execPath, update, first, env);
		expect(existsSync(join(first, 'node_modules/svelte/OLDER'))).toBe(false);

		// A teammate has the files in another place, and installs what the lockfile says.
		const root = `${first} (clone)`;
		const filter = (path) => basename(path) !== 'node_modules';
		cpSync(first, root, { recursive: true, filter });
		rmSync(first, { recursive: true });
		await run_ok(command, frozen, root, env);

		const [web, ui] = ['web', 'ui'].map((member) => join(root, 'apps', member));
		// The language server depends on Svelte 4, and not as a peer.
		const versions = () => copies_of_svelte(root, web, ui).map((at) => read_manifest(at).version);
		expect(versions()).toEqual([ours]);

		write_files(root, { 'apps/web/App.svelte': TEMPLATE, 'apps/ui/List.svelte': TEMPLATE });
		await run_ok(command, ['run', 'check'], web, env);

		await run_ok('node_modules/.bin/svelte-template', ['leave'], root, env);
		expect(versions()).toEqual([expect.stringMatching(/^5\.\d+\.\d\d?$/)]);
		expect(readdirSync(ui)).toContain('Hello.svelte');
		expect(existsSync(join(root, '.svelte-template'))).toBe(false);
		expect(readFileSync(join(root, lockfile), 'utf8')).not.toContain('svelte-template');
		for (const [path, text] of Object.entries({ ...manifests, ...files }))
			expect(readFileSync(join(root, path), 'utf8')).toBe(text);

		await run_ok(command, frozen, root, env);
		await run_ok(command, ['run', 'check'], web, env);
	}
);

test(
	"the manual's command sets up an app from the tarballs alone",
	{ timeout: 900_000 },
	async () => {
		const manual = readFileSync(join(workspace, 'documentation/docs/15-adopting.md'), 'utf8');
		const { text } = lexer(manual).find(
			({ type, text }) => type === 'code' && text.includes('FROM')
		);

		// Beside the folder `release`.
		const root = join(inject('scratch'), 'from-tarballs');
		write_files(root, { 'package.json': json({ devDependencies: { svelte: '^5.56.1' } }) });
		const env = { npm_config_prefer_offline: 'true', npm_config_user_agent: undefined };
		await run_ok('sh', ['-ec', text], root, env);
		await expect_templates_to_work(root);

		// npm has no lockfile to go by, and must still replace our Svelte.
		rmSync(join(root, 'package-lock.json'));
		await run_ok('node_modules/.bin/svelte-template', ['leave'], root, env);
		await expect(expect_templates_to_work(root)).rejects.toThrow('svelte_meta_invalid_tag');
	}
);
