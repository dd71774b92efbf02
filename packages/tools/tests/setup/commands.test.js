import { chmodSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { run_ok, write_files } from 'harness/project';
import { VERSION } from 'svelte/compiler';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import {
	create_app,
	create_release,
	json,
	manifest_of,
	package_json,
	round_trip
} from './support.js';

const ours = manifest_of('svelte').version;
const copy = (prefix) =>
	expect.stringMatching(`^file:${prefix}/.svelte-template/svelte-${ours}-[0-9a-f]{8}.tgz$`);
const TEMPLATE = '<svelte:template name="Hello">Hello</svelte:template>\n<Hello />\n';

describe('one Svelte for all', () => {
	test.each([
		['npm', { 'package-lock.json': '{}' }, {}, { overrides: { svelte: '$svelte' } }],
		['Yarn', { 'yarn.lock': '' }, {}, { resolutions: { svelte: copy('.') } }],
		['Bun', { 'bun.lock': '{}' }, {}, { overrides: { svelte: copy('.') } }],
		[
			'Bun',
			{ 'bun.lock': '' },
			{ resolutions: { a: '1' } },
			{ resolutions: { svelte: copy('.') } }
		],
		[
			'pnpm 9',
			{},
			{ packageManager: 'pnpm@9.15.0' },
			{ pnpm: { overrides: { svelte: copy('.') } } }
		],
		[
			'pnpm 10',
			{},
			{ packageManager: 'pnpm@10.20.0', pnpm: { overrides: { svelte: '^5.50.0' } } },
			{ pnpm: { overrides: { svelte: copy('.') } } }
		]
	])('%s', async (_, files, fields, expected) => {
		const { manifest } = await round_trip({ ...files, 'package.json': package_json({}, fields) });
		expect(manifest).toMatchObject({ ...expected, devDependencies: { svelte: copy('.') } });
	});

	test('a workspace changes as a whole, from any of its folders', async () => {
		const app = create_app({
			'package.json': json({ packageManager: 'pnpm@12.0.0' }),
			'pnpm-workspace.yaml': "packages: ['apps/*', '!apps/old']\ncatalog:\n  svelte: ^5.1.0\n",
			'apps/web/package.json': json({ dependencies: { svelte: 'catalog:' } }),
			'apps/web/.vscode/settings.json': json({ a: 1 }),
			'apps/ui/package.json': json({ peerDependencies: { svelte: '^5.0.0' } }),
			'apps/api/package.json': json({ name: 'api' }),
			'apps/old/package.json': package_json({ svelte: '^4.0.0' })
		});
		const before = app.files();
		await app.cli(['init', '--from', app.release, '--no-install'], 'apps/web/.vscode');

		expect(parse(app.read('pnpm-workspace.yaml')).overrides).toEqual({ svelte: copy('.') });
		expect(app.manifest('apps/web').dependencies).toEqual({ svelte: copy('../..') });
		expect(app.manifest('apps/ui')).toMatchObject({
			peerDependencies: { svelte: '^5.0.0' },
			devDependencies: { svelte: copy('../..') }
		});
		expect(app.read('apps/web/.vscode/settings.json')).toContain('"../../node_modules/');
		for (const path of ['apps/api/package.json', 'apps/old/package.json'])
			expect(app.read(path)).toBe(before[path]);

		await app.cli(['leave', '--no-install'], 'apps/ui');
		expect(app.files()).toEqual(before);
	});

	test('--package-manager decides for an app with no lockfile', async () => {
		const { manifest } = await round_trip({}, '--package-manager', 'yarn');
		expect(manifest.resolutions).toEqual({ svelte: copy('.') });
	});
});

describe('pnpm', () => {
	const files = (yaml, packages) => ({
		'package.json': package_json(packages, { packageManager: 'pnpm@12.0.0' }),
		'pnpm-workspace.yaml': yaml
	});

	test.each([
		'catalog:\n  svelte: &svelte ^5.56.1\noverrides:\n  svelte: *svelte\n',
		'overrides:\n  svelte: &svelte ^5.56.1\ncatalog:\n  svelte: *svelte\n',
		'overrides:\r\n  svelte: "^5.56.1" # why\r\n'
	])('the override comes back as it was written: %j', async (yaml) => {
		const { adopted } = await round_trip(files(yaml));
		expect(parse(adopted['pnpm-workspace.yaml']).overrides).toEqual({ svelte: copy('.') });
	});

	test('the ranges that pnpm has cleaned out of a catalog come back', async () => {
		const yaml =
			'catalog:\n  svelte: &svelte ^5.56.1\ncatalogs:\n  lint:\n    eslint-plugin-svelte: ^3.1.0\noverrides:\n  svelte: *svelte\n';
		const app = create_app(
			files(yaml, { svelte: 'catalog:', 'eslint-plugin-svelte': 'catalog:lint' })
		);
		const before = app.manifest();
		await app.init();

		const adopted = app.read('pnpm-workspace.yaml');
		write_files(app.root, { 'pnpm-workspace.yaml': adopted.slice(adopted.indexOf('overrides')) });
		await app.leave();
		expect(parse(app.read('pnpm-workspace.yaml'))).toEqual(parse(yaml));
		expect(app.manifest()).toEqual(before);
	});

	test.each(['overrides:\n  rules:\n    a: 1.0.0\n', 'overrides:\n  unused: warn\n'])(
		'the override goes under `rules` in %j',
		async (yaml) => {
			const { adopted } = await round_trip(files(yaml));
			expect(parse(adopted['pnpm-workspace.yaml']).overrides.rules.svelte).toEqual(copy('.'));
		}
	);

	test('a range in `catalog.entries` is read', async () => {
		const app = create_app(
			files('catalog:\n  entries:\n    svelte: ~5.56.1\n', { svelte: 'catalog:' })
		);
		expect((await app.init()).stderr).toContain('upgrades Svelte from 5.56.1');
	});

	test('leave lets no missing peer be installed at our version', async () => {
		const lockfile = (version) =>
			`packages:\n  svelte@file:a/svelte-${ours}.tgz:\n    version: ${version}\n`;
		const app = create_app({ 'pnpm-lock.yaml': lockfile(ours) });
		await app.leave();
		expect(app.read('pnpm-lock.yaml')).toBe(lockfile(VERSION));
	});
});

describe('package.json', () => {
	test.each([
		['name scripts devDependencies overrides engines packageManager', {}],
		[
			'name scripts overrides devDependencies engines packageManager',
			{ 'sort-package-json': '^3.0.0' }
		],
		['name dependencies devDependencies peerDependencies overrides prettier', undefined]
	])('gets the order %s', async (order, sorter) => {
		const values = {
			name: 'app',
			scripts: {},
			dependencies: { svelte: '^5.56.1' },
			devDependencies: sorter && { svelte: '^5.56.1', ...sorter },
			peerDependencies: { a: '1' },
			prettier: {},
			engines: {},
			packageManager: 'npm@10.0.0'
		};
		const before = Object.fromEntries(order.split(' ').map((key) => [key, values[key]]));
		const { manifest } = await round_trip({ 'package.json': json(before) });
		expect(Object.keys(manifest).join(' ')).toBe(order);
	});

	test("a library's published dependencies get no path", async () => {
		const library = { exports: './index.js', dependencies: { clsx: '^2.0.0', svelte: '^5.56.1' } };
		const { manifest, stderr } = await round_trip({ 'package.json': json(library) });
		expect(manifest.dependencies).toEqual({ clsx: '^2.0.0' });
		expect(manifest.peerDependencies).toEqual({ svelte: '^5.56.1' });
		expect(manifest.devDependencies.svelte).toEqual(copy('.'));
		expect(stderr).toContain('svelte moves from dependencies to peerDependencies');
	});
});

test('a manifest with a BOM and CRLF keeps both', async () => {
	const text = `\uFEFF${package_json().replaceAll('\n', '\r\n')}`;
	const { adopted } = await round_trip({ 'package.json': text });
	expect(adopted['package.json']).toMatch(/^\uFEFF(.*\r\n)+$/);
});

describe('tarballs', () => {
	test('another build takes the place of the first, and leave still restores', async () => {
		const app = create_app({});
		const before = app.files();
		const tarballs = () => Object.keys(app.files()).filter((name) => name.endsWith('.tgz'));

		await app.init();
		const first = tarballs();
		await app.init('--from', create_release('newer'));
		expect(tarballs().filter((name) => !first.includes(name))).toEqual(tarballs());
		expect(tarballs()).toHaveLength(2);

		// Without --from, they are those that the app has.
		expect((await app.cli(['init', '--no-install'])).stdout).toBe('Nothing to change.\n');
		await app.leave();
		expect(app.files()).toEqual(before);
	});

	test('git keeps their bytes despite a rule for text, and init mends a damaged one', async () => {
		const app = create_app({ '.gitattributes': '* text eol=lf\n' });
		await app.init();
		const name = app.manifest().devDependencies.svelte.replace('file:', '');
		const whole = readFileSync(join(app.root, name));

		write_files(app.root, { [name]: 'a\r\nb' });
		await run_ok('git', ['init'], app.root);
		await run_ok('git', ['add', '.'], app.root);
		expect((await run_ok('git', ['show', `:${name}`], app.root)).stdout).toBe('a\r\nb');

		await app.init();
		expect(readFileSync(join(app.root, name))).toEqual(whole);
	});

	test('init finds them after stock Svelte has replaced ours, and leave keeps that range', async () => {
		const app = create_app({});
		await app.init();
		const adopted = app.manifest();
		const devDependencies = { ...adopted.devDependencies, svelte: `^${VERSION}` };
		write_files(app.root, { 'package.json': json({ ...adopted, devDependencies }) });

		await app.cli(['init', '--no-install']);
		expect(app.manifest()).toEqual(adopted);
		await app.leave();
		expect(app.manifest().devDependencies).toEqual({ svelte: `^${VERSION}` });
	});

	test('git takes them despite *.tgz, and a rule for their folder is reported', async () => {
		const app = create_app({ '.gitignore': '*.tgz\n' });
		await run_ok('git', ['init'], app.root);
		expect((await app.init()).stderr).toBe('');
		const { stdout } = await run_ok('git', ['ls-files', '-o', '--exclude-standard'], app.root);
		expect(stdout.match(/\.tgz/g)).toHaveLength(2);

		write_files(app.root, { '.gitignore': '.*\n' });
		expect((await app.init()).stderr).toContain('!/.svelte-template/');
	});
});

test.each([
	['package.json', package_json({ svelte: '~5.56.1' })],
	['node_modules/svelte/package.json', json({ version: '5.56.1' })],
	['pnpm-lock.yaml', 'packages:\n  svelte@4.2.20: {}\n  svelte@5.56.1: {}\n']
])('init says that it upgrades the Svelte in %s', async (name, text) => {
	const { stderr } = await create_app({ [name]: text }).init('--dry-run');
	expect(stderr).toContain(`This upgrades Svelte from 5.56.1 to ${VERSION}`);
});

describe('downgrades', () => {
	test.each([
		['package.json', package_json({ svelte: '^5.999.0' })],
		['node_modules/svelte/package.json', json({ version: '5.999.0' })],
		['package-lock.json', json({ packages: { 'node_modules/svelte': { version: '5.999.0' } } })],
		['pnpm-lock.yaml', 'packages:\n\n  svelte@5.999.0:\n    resolution: {}\n'],
		['yarn.lock', 'svelte@^5.56.1:\n  version "5.999.0"\n'],
		['yarn.lock', '"svelte@npm:^5.56.1":\n  version: 5.999.0\n'],
		['bun.lock', '{ "packages": { "svelte": ["svelte@5.999.0", ""], } }']
	])('init warns of the newer Svelte in %s', async (name, text) => {
		const { stderr } = await create_app({ [name]: text }).init('--dry-run');
		expect(stderr).toContain(`Warning: This downgrades Svelte from 5.999.0 to ${ours}`);
	});

	test('a later patch of the same minor version is newer, though its number is lower', async () => {
		const next = VERSION.replace(/\d+$/, (patch) => Number(patch) + 1);
		const app = create_app({ 'package.json': package_json({ svelte: next }) });
		expect((await app.init()).stderr).toContain(`downgrades Svelte from ${next}`);
	});

	test('leave does not go back to an older release', async () => {
		const app = create_app({ 'package.json': package_json({ svelte: '5.20.0' }) });
		await app.init();
		expect((await app.leave()).stderr).toContain('5.20.0 would be a downgrade');
		expect(app.manifest().devDependencies).toEqual({ svelte: VERSION });
	});
});

describe('all or nothing', () => {
	async function expect_refusal(app, args, message, env) {
		const before = app.files();
		const { status, stderr } = await app.cli(args, '.', env);
		expect(stderr).toContain(message);
		expect(status).toBe(1);
		expect(app.files()).toEqual(before);
	}

	test.each([
		['package.json:2:1: the file cannot be parsed', '{\n<<<<<<< HEAD'],
		['does not depend on svelte', '{}'],
		['templates need Svelte 5', package_json({ svelte: '^4.2.0' })],
		['"overrides.svelte" is not a string', package_json({}, { overrides: { svelte: { a: '1' } } })]
	])('%s', async (message, text) => {
		const app = create_app({ 'package.json': text });
		await expect_refusal(app, ['init', '--from', app.release], message);
	});

	test('bad options and tarballs', async () => {
		const app = create_app({});
		await expect_refusal(app, ['init'], 'pass --from');
		await expect_refusal(app, ['init', '--from', 'missing'], 'missing: there is no tarball');
		await expect_refusal(app, ['leave', '--force'], "Unknown option '--force'");
		await expect_refusal(app, ['leave', '--package-manager', 'pip'], 'Unknown package manager');

		const tools = readdirSync(app.release).find((name) => name.includes('tools'));
		writeFileSync(join(app.release, tools), 'half a download');
		await expect_refusal(app, ['init', '--from', app.release], 'this is not a tarball of');
	});

	test('a failed install puts every file back', async () => {
		const app = create_app({
			'package-lock.json': '{}',
			'bin/npm': '#!/bin/sh\necho half > package-lock.json\necho >> package.json\nexit 1\n'
		});
		chmodSync(join(app.root, 'bin/npm'), 0o755);
		const env = { PATH: join(app.root, 'bin') + delimiter + process.env.PATH };
		await expect_refusal(app, ['init', '--from', app.release], '`npm install` failed', env);

		await app.init();
		write_files(app.root, { 'src/App.svelte': TEMPLATE });
		await expect_refusal(app, ['leave'], '`npm install` failed', env);
	});

	test('a file that eject refuses stops leave', async () => {
		const app = create_app({ 'A.svelte': TEMPLATE, 'B.svelte': '<svelte:template name="B">' });
		await app.init();
		await expect_refusal(app, ['leave'], 'B.svelte:1:');
	});

	test('--dry-run prints a diff', async () => {
		const app = create_app({ 'App.svelte': TEMPLATE });
		const before = app.files();
		expect((await app.init('--dry-run')).stdout).toContain('-\t\t"svelte": "^5.56.1"\n');
		expect(app.files()).toEqual(before);

		await app.init();
		const adopted = app.files();
		expect((await app.leave('--dry-run')).stdout).toContain('+++ b/Hello.svelte\n');
		expect(app.files()).toEqual(adopted);
	});
});

describe('leave', () => {
	test('ejects the app and its Storybook, and keeps what changed since init', async () => {
		const scripts = { check: 'svelte-check' };
		const app = create_app({
			'package.json': package_json({ 'svelte-check': '^4.0.0' }, { scripts }),
			'src/App.svelte': TEMPLATE,
			'.storybook/Frame.svelte': TEMPLATE,
			'example/App.svelte': TEMPLATE,
			'example/.svelte-template/originals.lock': '{}',
			'svelte.config.js':
				'export default { compilerOptions: { expandTemplates: false, runes: true, pureFunctions: ["cn"] } };'
		});
		await app.init();
		const edited = app.read('package.json').replace('template check', 'template check --watch');
		write_files(app.root, { 'package.json': edited });
		await app.leave();

		expect(
			Object.keys(app.files())
				.filter((name) => name.endsWith('Hello.svelte'))
				.sort()
		).toEqual(['.storybook/Hello.svelte', 'src/Hello.svelte']);
		expect(app.manifest().scripts).toEqual({ check: 'svelte-check --watch' });
		expect(app.read('svelte.config.js')).toBe(
			'export default { compilerOptions: { runes: true } };'
		);
		expect((await app.leave()).stdout).toBe('Nothing to change.\n');
	});

	test.for([
		(name, version) => `${name}@^5.0.0, "${name}@file:a":\r\n  version "${version}"\r\n\r\n`,
		(name, version) => `"${name}@npm:^5.0.0":\n  version: ${version}\n\n`
	])("takes our Svelte, and nothing else, out of Yarn's lockfile", async (entry) => {
		const [before, after] = [entry('bits-svelte', '5.63.100'), entry('svelte', '4.2.20')];
		const app = create_app({ 'yarn.lock': before + entry('svelte', ours) + after });

		await app.leave();
		expect(app.read('yarn.lock')).toBe(before + after);
	});

	test("takes our packages, and those below them, out of npm's lockfile", async () => {
		const lockfile = (versions) =>
			json({
				packages: Object.fromEntries(
					Object.entries(versions).map(([name, version]) => [`node_modules/${name}`, { version }])
				)
			});
		const app = create_app({
			'package-lock.json': lockfile({
				svelte: ours,
				'svelte/node_modules/devalue': '6.0.4',
				'svelte-check': '4.8.2',
				'svelte-template-tools': '0.1.0',
				'svelte-template-tools/node_modules/svelte-check': '4.8.1'
			})
		});
		await app.leave();
		expect(app.read('package-lock.json')).toBe(lockfile({ 'svelte-check': '4.8.2' }));
	});

	test('takes the options that it advises if the config cannot be loaded', async () => {
		const app = create_app({
			'svelte.config.js': 'throw new Error("no")',
			'App.svelte': TEMPLATE.replace('>Hello', ' let:a>{a}')
		});
		expect((await app.cli(['leave', '--no-install'])).stderr).toContain('pass `--runes`');
		expect((await app.leave('--no-config', '--dry-run')).stdout).toContain('+++ b/Hello.svelte');
		await app.leave('--runes');
		expect(app.read('Hello.svelte')).toContain('$props()');
	});

	test('has both changes in a manifest that exports an action', async () => {
		const app = create_app({
			'package.json': package_json({}, { exports: './press.svelte' }),
			'press.svelte': '<script context="action"></script><target />'
		});
		await app.init();
		await app.leave();
		expect(app.read('package.json')).toBe(package_json({}, { exports: './press.svelte.js' }));
	});

	test('undoes a set-up that was made by hand', async () => {
		const app = create_app({
			'package.json': package_json(
				{ svelte: `file:../svelte-${ours}.tgz`, 'svelte-template-tools': 'file:../tools.tgz' },
				{ scripts: { check: 'svelte-template check', pack: 'svelte-template eject src --out e' } }
			)
		});
		expect((await app.leave()).stderr).toContain('"pack": "svelte-template eject src --out e"');
		expect(app.manifest().scripts.check).toBe('svelte-check');
		expect(app.manifest().devDependencies).toEqual({
			svelte: `^${VERSION}`,
			'svelte-check': expect.stringMatching(/^\^4\./)
		});
	});
});
