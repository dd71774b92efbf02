// Which files the commands find, copy, create and delete.
import * as fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { HOST, project } from './project.js';

const importer = (from) => `<script>\n\timport Row from '${from}';\n</script>\n\n<Row />\n`;

describe('eject', () => {
	test('follows links to folders, once, and not upwards', async () => {
		const { cli, read } = project(
			{ 'app/src/a.txt': '', 'shared/a.svelte': HOST, 'other/a.svelte': HOST },
			{
				'app/src/one': '../../shared',
				'app/src/two': 'one',
				'app/src/up': '../..',
				'app/src/loop': 'loop'
			}
		);
		expect((await cli('eject', 'app')).stdout).toBe(
			'changed shared/a.svelte\ncreated shared/Row.svelte\n'
		);
		expect(read()['other/a.svelte']).toBe(HOST);
	});

	test("enters the project's dot-folders, and names those of tools and packages", async () => {
		const foreign = { '.cache/a.svelte': HOST, 'node_modules/x/a.svelte': HOST };
		const { cli, read } = project(
			{
				'package.json': '{}',
				'.storybook/a.svelte': HOST,
				'src/.well-known/a.svelte': HOST,
				...foreign
			},
			{ 'src/x': '../node_modules/x' }
		);
		const { stdout, stderr } = await cli('eject', '.');

		expect(stdout.match(/changed .*/g)).toEqual([
			'changed .storybook/a.svelte',
			'changed src/.well-known/a.svelte'
		]);
		expect(stderr).toMatch(/^.cache has templates.*\nsrc\/x has templates.*\n$/);
		expect(read()).toMatchObject(foreign);
		expect((await cli('eject', '.cache')).stdout).toContain('changed .cache/a.svelte');
	});

	test("moves the templates of files with the project's other extensions", async () => {
		const { cli } = project({
			'svelte.config.mjs': `export default { extensions: ['.svelte', '.view'] };`,
			'a.view': HOST,
			'README.md': HOST
		});
		expect((await cli('eject', '.')).stdout).toBe('changed a.view\ncreated Row.svelte\n');
	});

	test('names the templates that it cannot move', async () => {
		const files = {
			'a.svelte': HOST,
			'a.test.js': "import { html as h } from 'svelte-template-testing';\nh`<svelte:template />`;",
			'b.js': "html`<p></p>`; const example = '<svelte:template />';",
			'post.svx': `# Title\n\n${HOST}`
		};
		const { cli, read } = project(files);
		const { status, stderr } = await cli('eject', '.');

		expect(status).toBe(1);
		expect(stderr).toMatch(/^a.test.js:2:3: .+\npost.svx:3:1: .+\nNothing was written.\n$/);
		expect(read()).toEqual(files);
	});
});

test('eject --out copies dot-folders, modes, links and empty folders as they are', async () => {
	const { cli, read, root } = project(
		{
			'lib/.config/a.json': '{}',
			'lib/.config/b.svelte': HOST,
			'lib/run.sh': 'echo',
			'lib/node_modules/x.js': '',
			'shared/c.svelte': HOST
		},
		{
			'lib/start.sh': 'run.sh',
			'lib/same': '.config',
			'lib/gone': 'nowhere',
			'lib/far': '../shared'
		}
	);
	const at = (path) => join(root, path);
	fs.mkdirSync(at('lib/empty'));
	fs.chmodSync(at('lib/run.sh'), 0o755);
	fs.chmodSync(at('lib/.config/b.svelte'), 0o600);
	const before = read();

	expect(await cli('eject', 'lib', '--out', 'out')).toMatchObject({
		status: 0,
		stderr: 'lib/node_modules is not copied\n'
	});
	expect(read()).toMatchObject(before);
	expect(
		Object.keys(read())
			.filter((path) => path.startsWith('out/'))
			.sort()
	).toEqual([
		'out/.config/Row.svelte',
		'out/.config/a.json',
		'out/.config/b.svelte',
		'out/far/Row.svelte',
		'out/far/c.svelte',
		'out/run.sh'
	]);
	expect(fs.statSync(at('out/run.sh')).mode & 0o777).toBe(0o755);
	expect(fs.statSync(at('out/.config/b.svelte')).mode & 0o777).toBe(0o600);
	expect(fs.readdirSync(at('out/empty'))).toEqual([]);
	expect(['start.sh', 'same', 'gone'].map((name) => fs.readlinkSync(at(`out/${name}`)))).toEqual([
		'run.sh',
		'.config',
		'nowhere'
	]);
});

describe('a linked file', () => {
	test('gets its new file beside the real one', async () => {
		const { cli } = project({ 'real/a.svelte': HOST }, { 'link.svelte': 'real/a.svelte' });
		expect((await cli('extract', 'link.svelte', 'Row')).stdout).toBe(
			'changed real/a.svelte\ncreated real/Row.svelte\n'
		);
	});

	test('imports from beside the real one', async () => {
		const { cli, read } = project(
			{
				'real/a.svelte': importer('./Row.svelte'),
				'real/Row.svelte': 'right',
				'Row.svelte': 'wrong'
			},
			{ 'link.svelte': 'real/a.svelte' }
		);
		await cli('inline', 'link.svelte', 'Row');
		expect(read()['real/a.svelte']).toContain('right');
	});
});

test.each(['row.svelte', 'Row.svelte.ts', 'row.svelte.js'])(
	'Row.svelte is not created beside %s',
	async (name) => {
		const { cli } = project({ 'a.svelte': HOST, [name]: '' });
		expect((await cli('extract', 'a.svelte', 'Row')).stderr).toContain('`--as`');
		expect((await cli('eject', '.')).stdout).toBe('changed a.svelte\ncreated ARow.svelte\n');
	}
);

test.each([
	['eject', '.'],
	['extract', 'posts/a.svelte', 'Row']
])('%s says that a pattern now matches a new file', async (...args) => {
	const { cli } = project({
		'package.json': '{}',
		'posts/a.svelte': HOST,
		'all.js': "import.meta.glob('./posts/*.svelte');",
		'others.js': "import.meta.glob(['./pages/*.svelte', './posts/a*.svelte']);"
	});
	expect((await cli(...args)).stderr).toBe(
		'The `import.meta.glob` in all.js may now match posts/Row.svelte too\n'
	);
});

describe('inline', () => {
	const BASE = {
		'package.json': '{}',
		'src/a.svelte': importer('./(ui)/Row.svelte'),
		'src/(ui)/Row.svelte': 'row'
	};
	const inline = async (others, links) => {
		const { cli, read } = project({ ...BASE, ...others }, links);
		const { stderr } = await cli('inline', 'src/a.svelte', 'Row');
		return { stderr, stays: 'src/(ui)/Row.svelte' in read() };
	};

	test('deletes the file if no pattern matches it', async () => {
		const result = await inline({
			'src/b.js': "/** For svelte. @type {import('svelte').Component} */ export let a;",
			'src/c.svelte': "<script>/** A svelte {import('./x.js').X} */ import('./c.js');</script>",
			'src/d.ts': "import.meta.glob<number>('./pages/*.svelte'); import(`./${name}.json`);",
			'src/e.js': "// import.meta.glob('./**/*.svelte')",
			'src/pages/A.svelte': ''
		});
		expect(result).toEqual({ stderr: '', stays: false });
	});

	test.each([
		['src/b.ts', "import.meta.glob<number>(['/src/**/*.svelte']);", 'by a pattern'],
		['src/b.js', "import.meta.glob('./**/*');", 'by a pattern'],
		['src/b.js', "import('./(ui)/' + name + '.svelte');", 'by a pattern'],
		['src/(ui)/b.svelte', '{#await import(`./${name}.svelte`)}…{/await}', 'by a pattern'],
		['src/routes/build/+page.svelte', importer('../../(ui)/Row.svelte'), 'mentions it'],
		['src/.well-known/+page.svelte', importer('../(ui)/Row.svelte'), 'mentions it'],
		['package.json', '{ "exports": { "./*": { "svelte": "./src/*.svelte" } } }', 'exports it']
	])('keeps the file for %s: %s', async (path, text, reason) => {
		const result = await inline({ [path]: text });
		expect(result).toEqual({ stderr: expect.stringContaining(reason), stays: true });
	});

	test('keeps a file that a link leads to', async () => {
		expect((await inline({}, { 'src/Other.svelte': '(ui)/Row.svelte' })).stays).toBe(true);
	});
});
