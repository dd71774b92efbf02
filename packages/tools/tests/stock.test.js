// An adopted app in which `npm i -D svelte@latest` has replaced the fork.
import { cpSync, existsSync, readFileSync, realpathSync } from 'node:fs';
import { join, relative } from 'node:path';
import { share } from 'harness/long';
import { create_project, run, workspace, write_files } from 'harness/project';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { createProtocolConnection } from 'vscode-languageserver-protocol/node.js';
import { here, link, tsconfig } from './check/project.js';
import { connect, over_ipc, over_stdio } from './server/client.js';

const ADVICE = 'Run `npx svelte-template init` to get the fork back.';
const STACK_TRACE = /^(\[error\])?\s+at /m;

const FILES = {
	'package.json': '{ "type": "module" }',
	'tsconfig.json': tsconfig(),
	'.svelte-template/.gitignore': '',
	'src/Host.svelte': '<svelte:template name="Row">a</svelte:template>\n<Row />\n',
	'src/press.svelte': '<script context="action"></script>\n<target />\n',
	'src/Typo.svelte': '<svelte:tempo />\n',
	'src/Plain.svelte': '<script lang="ts">\n\tconst n: string = 1;\n</script>\n\n{n}\n'
};

let app;
const node = (...args) => run(process.execPath, args, app.root);
const bin = (name) => join(app.root, 'node_modules/svelte-template-tools/bin', name);

/** Installs a copy of a package, since a link would find the fork from where it really is. */
function install(path, parts) {
	const folder = realpathSync(path);
	const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
	const copy = join(app.root, 'node_modules', manifest.name);
	for (const part of ['package.json', ...parts]) {
		cpSync(join(folder, part), join(copy, part), { recursive: true });
	}

	// Its dependencies are links, less those that the app has.
	for (const name of Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })) {
		const places = [join(folder, 'node_modules', name), join(folder, '..', name)];
		const found = places.find((place) => existsSync(place));
		if (found && !existsSync(join(app.root, 'node_modules', name))) {
			link(copy, name, relative(here(''), found));
		}
	}
}

beforeAll(() => {
	app = create_project(FILES);
	link(app.root, 'svelte', 'node_modules/svelte-upstream');
	install(here(''), ['bin', 'dist']);
});

afterAll(() => app.remove());

test.each([
	'eject src',
	'extract src/Host.svelte Row',
	'inline src/Host.svelte Row',
	'leave',
	'package'
])('%s says what has happened and what mends it', async (command) => {
	const { status, stderr } = await node(bin('svelte-template.js'), ...command.split(' '));

	expect(status).toBe(1);
	expect(stderr).toMatch(/^Stock Svelte is installed in place of the fork/);
	expect(stderr).toContain(ADVICE);
	expect(stderr).toMatch(/`npm run adopt -- <app> --svelte 5\.\d+\.\d\d?`/);
	expect(stderr).not.toMatch(STACK_TRACE);
});

test('init starts without the fork', async () => {
	const { status, stdout } = await node(bin('svelte-template.js'), 'init', '--help');
	expect([status, stdout]).toEqual([0, expect.stringContaining('--from')]);
});

// In a workspace, the tools may still have the fork where one package has not.
test.each(
	share(
		[
			['stock Svelte', () => bin('svelte-template.js')],
			['the fork', () => here('bin/svelte-template.js')]
		],
		2
	)
)('check says so, and checks the other files, where the tools have %s', async (_, path) => {
	const { status, stdout, stderr } = await node(path(), 'check', '--output', 'machine');

	expect(status).toBe(1);
	expect(stderr).toContain(ADVICE);
	expect(stdout).toContain("Type 'number' is not assignable to type 'string'");
	expect(stdout + stderr).not.toMatch(STACK_TRACE);
});

test.each(
	share(
		[
			['stdio', () => over_stdio([bin('svelte-template.js'), 'language-server'], app.root)],
			['IPC', () => over_ipc(bin('language-server.js'), app.root)]
		],
		2
	)
)('the language server shows a message over %s, and serves the other files', async (_, start) => {
	const client = await connect(start(), app.root);
	try {
		const { items } = await (await client.open('Plain.svelte')).ask('diagnostic');
		expect(items).toMatchObject([{ code: 2322 }]);
		expect(client.shown).toEqual([{ type: 1, message: expect.stringContaining(ADVICE) }]);
	} finally {
		await client.close();
	}
});

test('the content mapper reports it at the template', async () => {
	const [child, reader, writer] = over_stdio([bin('content-mapper.js')], app.root);
	const connection = createProtocolConnection(reader, writer);
	connection.listen();
	try {
		const file = { fileName: 'Host.svelte', content: FILES['src/Host.svelte'] };
		const { diagnostics } = await connection.sendRequest('transform', file);
		expect(diagnostics).toMatchObject([{ start: 1, messageText: expect.stringContaining(ADVICE) }]);
	} finally {
		connection.dispose();
		child.kill();
	}
});

test('Prettier reports it for a template and an action, and for no other error', async () => {
	const plugin = join(workspace, 'packages/prettier-plugin');
	link(app.root, 'prettier');
	install(join(plugin, 'node_modules/prettier-plugin-svelte'), ['plugin.js']);
	install(plugin, ['dist']);

	const args = ['--plugin=prettier-plugin-svelte-template', '--check', 'src'];
	const { stderr } = await node('node_modules/prettier/bin/prettier.cjs', ...args);
	const report = (name) => stderr.split('[error] src/').find((each) => each.startsWith(name));

	for (const name of ['Host', 'press']) {
		expect(report(name)).toContain(ADVICE);
		expect(report(name)).not.toMatch(STACK_TRACE);
	}
	expect(report('Typo')).toContain('svelte_meta_invalid_tag');
	expect(report('Plain')).toBeUndefined();
});

test('ESLint reports it for a template and an action, and for no other error', async () => {
	const plugin = join(workspace, 'packages/eslint-plugin');
	install(join(plugin, 'node_modules/svelte-eslint-parser'), ['lib']);
	install(join(plugin, 'node_modules/eslint-plugin-svelte'), ['lib']);
	install(plugin, ['dist']);

	write_files(app.root, {
		'eslint.config.js': `import svelte from 'eslint-plugin-svelte-template'; export default svelte.configs.base;`
	});
	const eslint = join(plugin, 'node_modules/eslint/bin/eslint.js');
	const files = ['src/Host.svelte', 'src/Typo.svelte', 'src/press.svelte'];
	const { stdout, stderr } = await node(eslint, '--format=json', ...files);

	expect(stderr).not.toMatch(STACK_TRACE);
	expect(JSON.parse(stdout).map(({ messages }) => messages)).toMatchObject([
		[{ line: 1, message: expect.stringContaining(ADVICE) }],
		[{ message: expect.stringContaining('svelte_meta_invalid_tag') }],
		[{ line: 1, message: expect.stringContaining(ADVICE) }]
	]);
});
