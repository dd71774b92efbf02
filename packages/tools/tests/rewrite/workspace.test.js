// The commands take the packages of a workspace for one project, less what git ignores.
import * as fs from 'node:fs';
import { join } from 'node:path';
import { run_ok } from 'harness/project';
import { describe, expect, test, vi } from 'vitest';
import { run as eject } from '../../src/commands/eject.ts';
import { run as inline } from '../../src/commands/inline.ts';
import { json, run_command } from '../setup/support.js';
import { HOST, project } from './project.js';

// Root can read anything, so these names stand for what cannot be read.
vi.mock('node:fs', async (original) => {
	const real = await original();
	const guarded =
		(name) =>
		(path, ...rest) => {
			if (!/(locked|\.pem)$/.test(path)) return real[name](path, ...rest);
			throw Object.assign(new Error(`EACCES: ${path}`), { code: 'EACCES', syscall: 'open' });
		};
	return { ...real, readdirSync: guarded('readdirSync'), readFileSync: guarded('readFileSync') };
});

const ACTION = '<script context="action">\n</script>\n\n<target title="a" />\n';
const uses_action = (from) => `<script>import press from '${from}';</script><p use:press></p>`;
const uses_row = (from) => `<script>import Row from '${from}';</script><Row />`;

function workspace(ui, files, links) {
	const { root } = project(
		{
			'package.json': '{}',
			'pnpm-workspace.yaml': 'packages: [app, ui]\n',
			'app/package.json': json({ name: 'app', imports: { '#ui/*': '@acme/ui/src/*' } }),
			'ui/package.json': json({ name: '@acme/ui', ...ui }),
			...files
		},
		links
	);
	return {
		root,
		has: (path) => fs.existsSync(join(root, path)),
		read: (path) => fs.readFileSync(join(root, path), 'utf8'),
		eject: (...args) => run_command(eject, args, root),
		inline: (...args) => run_command(inline, args, root)
	};
}

describe('an ejected action', () => {
	const [OLD, NEW] = ['./src/press.svelte', './src/press.svelte.js'];

	test.each([
		['@acme/ui', { exports: OLD }, { exports: NEW }],
		['@acme/ui', { svelte: 'src/press.svelte' }, { svelte: NEW }],
		[
			'@acme/ui/press.svelte',
			{ exports: { './press.svelte': OLD } },
			{ exports: { './press.svelte': NEW } }
		],
		[
			'@acme/ui/press',
			{ exports: { './press': { svelte: OLD, default: [OLD] } } },
			{ exports: { './press': { svelte: NEW, default: [NEW] } } }
		],
		[
			'@acme/ui/press.svelte',
			{ exports: { './*': './src/*' } },
			{ exports: { './press.svelte': NEW, './*': './src/*' } }
		],
		[
			'@acme/ui/press',
			{ exports: { './*': { svelte: './src/*.svelte' }, './no/*': './lib/*' } },
			{
				exports: {
					'./press': { svelte: NEW },
					'./*': { svelte: './src/*.svelte' },
					'./no/*': './lib/*'
				}
			}
		]
	])('is still %s, for %j', async (specifier, before, after) => {
		const { eject, read } = workspace(before, {
			'ui/src/press.svelte': ACTION,
			'app/App.svelte': uses_action(specifier)
		});
		expect(await eject('ui')).toMatchObject({ status: 0, stderr: '' });
		expect(read('app/App.svelte')).toBe(uses_action(specifier));
		expect(JSON.parse(read('ui/package.json'))).toEqual({ name: '@acme/ui', ...after });
	});

	test('is exported as TypeScript from the source, and as JavaScript from `dist`', async () => {
		const exported = (source, built) => ({
			exports: { './press': { development: `./src/lib/${source}`, svelte: `./dist/${built}` } }
		});
		const { eject, read } = workspace(exported('press.svelte', 'press.svelte'), {
			'ui/src/lib/press.svelte': ACTION.replace('script ', 'script lang="ts" ')
		});
		await eject('.');
		expect(JSON.parse(read('ui/package.json'))).toMatchObject(
			exported('press.svelte.ts', 'press.svelte.js')
		);
	});

	test.each([
		['app/App.svelte', '@acme/ui/src/press.svelte'],
		['app/App.svelte', '../ui/src/press.svelte'],
		['app/App.svelte', '#ui/press.svelte'],
		['app/App.svelte', 'linked/src/press.svelte'],
		['app/.docs/App.svelte', '../../ui/src/press.svelte']
	])('has a new name in %s, for %s', async (path, specifier) => {
		const { eject, read } = workspace(
			{},
			{
				'ui/src/press.svelte': ACTION,
				[path]: uses_action(specifier),
				'app/node_modules/.keep': ''
			},
			{ 'app/node_modules/linked': '../../ui' }
		);
		expect(await eject('ui')).toMatchObject({ status: 0, stderr: '' });
		expect(read(path)).toBe(uses_action(`${specifier}.js`));
	});

	test("is not taken for a file of an installed package's", async () => {
		const text = 'import("@acme/ui/press.svelte"); import(`dates/locale/${name}`);';
		const { eject, read } = workspace(
			{},
			{
				'ui/press.svelte': ACTION,
				'ui/a.js': text,
				'node_modules/@acme/ui/package.json': '{}',
				'node_modules/dates/package.json': '{}'
			}
		);
		expect((await eject('ui')).status).toBe(0);
		expect(read('ui/a.js')).toBe(text);
	});
});

describe('inline', () => {
	const BASE = { 'ui/src/List.svelte': uses_row('./Row.svelte'), 'ui/src/Row.svelte': 'row' };

	test.each([
		['app/App.svelte', uses_row('@acme/ui/src/Row.svelte')],
		['app/a.js', "import.meta.glob('../ui/src/*.svelte');"],
		['ui/.vitepress/theme/index.js', "import Row from '../../src/Row.svelte';"],
		['ui/.docs/page.md', '<<< ../src/Row.svelte\n'],
		['ui/src/List.svelte', `${uses_row('./Row.svelte')}{#await import('./Row.svelte')}…{/await}`]
	])('keeps a file that %s needs', async (path, text) => {
		const { inline, has } = workspace({}, { ...BASE, [path]: text });
		expect((await inline('ui/src/List.svelte', 'Row')).stderr).toContain(`stays: ${path} `);
		expect(has('ui/src/Row.svelte')).toBe(true);
	});

	test('keeps a file that is exported from `dist`', async () => {
		const { inline } = workspace(
			{ exports: { './*': './dist/*' } },
			{ 'ui/src/lib/List.svelte': uses_row('./Row.svelte'), 'ui/src/lib/Row.svelte': 'row' }
		);
		expect((await inline('ui/src/lib/List.svelte', 'Row')).stderr).toContain('exports it');
	});

	test('deletes a file whose name others use for a file of their own', async () => {
		const own = { 'app/App.svelte': uses_row('./Row.svelte'), 'app/Row.svelte': 'other' };
		const { inline, has } = workspace({}, { ...BASE, ...own });
		expect(await inline('ui/src/List.svelte', 'Row')).toMatchObject({ status: 0, stderr: '' });
		expect(has('ui/src/Row.svelte')).toBe(false);
	});

	test("follows another package's `exports`, if the host has what the component imports", async () => {
		const { inline, read, root } = workspace(
			{ exports: { './row': { svelte: './src/Row.svelte' } } },
			{
				'app/App.svelte': uses_row('@acme/ui/row'),
				'ui/src/Row.svelte': "<script>import clsx from 'clsx';</script>{clsx()}",
				'ui/node_modules/clsx/package.json': '{}'
			}
		);
		expect((await inline('app/App.svelte', 'Row')).stderr).toContain(
			'ui/src/Row.svelte:1:9: app/App.svelte could not import clsx'
		);

		fs.renameSync(join(root, 'ui/node_modules'), join(root, 'node_modules'));
		expect((await inline('app/App.svelte', 'Row')).stderr).toContain('ui/package.json exports it');
		expect(read('app/App.svelte')).toContain('<svelte:template name="Row">');
	});
});

describe.each(['in a repository', 'before `git init`'])('%s', (where) => {
	async function create(files) {
		const app = workspace({}, { '.gitignore': 'out/\nlocked\n', 'app/a.svelte': HOST, ...files });
		if (where === 'in a repository') await run_ok('git', ['init'], app.root);
		return app;
	}

	test('eject skips what git ignores, unless it is asked for by name', async () => {
		const { eject } = await create({
			'app/out/a.svelte': HOST,
			'app/locked/a.svelte': HOST,
			'ui/.gitignore': '*.svelte\r\n!b.svelte\r\n',
			'ui/a.svelte': HOST,
			'ui/b.svelte': HOST
		});
		expect((await eject('.')).stdout.match(/changed .*/g)).toEqual([
			'changed app/a.svelte',
			'changed ui/b.svelte'
		]);
		expect((await eject('app')).stderr).toBe('No template found in app\n');
		expect((await eject('app/out')).stdout).toContain('changed app/out/a.svelte');
	});

	test('inline is not held back by what git ignores', async () => {
		const { inline, has } = await create({
			'app/List.svelte': uses_row('./Row.svelte'),
			'app/Row.svelte': 'row',
			'app/out/a.js': "import '../Row.svelte';"
		});
		await inline('app/List.svelte', 'Row');
		expect(has('app/Row.svelte')).toBe(false);
	});
});

test('in a repository, eject takes whatever is or would be committed', async () => {
	const { eject, root } = workspace(
		{},
		{ '.gitignore': 'out\n', 'out/a.svelte': HOST, '.docs/a.svelte': HOST }
	);
	await run_ok('git', ['init'], root);
	await run_ok('git', ['add', '--force', 'out/a.svelte'], root);
	expect((await eject('.')).stdout.match(/changed .*/g)).toEqual([
		'changed .docs/a.svelte',
		'changed out/a.svelte'
	]);
});

test("a checkout inside a repository has its own rules, and may be a tool's", async () => {
	const { eject, root } = workspace(
		{},
		{
			'ui/.gitignore': 'out\n',
			'ui/out/a.svelte': HOST,
			'ui/a.svelte': HOST,
			'.worktrees/fix/a.svelte': HOST
		}
	);
	for (const folder of ['.', 'ui', '.worktrees/fix']) await run_ok('git', ['init', folder], root);

	const { stdout, stderr } = await eject('.');
	expect(stdout).toBe('changed ui/a.svelte\ncreated ui/Row.svelte\n');
	expect(stderr).toMatch(/^.worktrees\/fix has templates/);
});

test('eject reads no file that cannot hold source', async () => {
	const files = { 'app/a.svelte': ACTION, 'key.pem': '', 'dump.sql': '', 'dump.json': '' };
	const { eject, root } = workspace({}, files);
	// These take no space.
	for (const name of ['dump.sql', 'dump.json']) fs.truncateSync(join(root, name), 2.2e9);
	expect(await eject('.')).toMatchObject({ status: 0, stderr: '' });
});

test('a folder that cannot be read is named, with the way out', async () => {
	const { eject } = workspace({}, { 'locked/a.svelte': HOST });
	expect((await eject('.')).stderr).toMatch(/^locked: .*add it to .gitignore\nNothing was/);
});
