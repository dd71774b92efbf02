// Projects on TypeScript 7, which has no JavaScript API and reads components through our mapper.
import { join } from 'node:path';
import { run, run_ok, write_files } from 'harness/project';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { connect, over_stdio } from '../server/client.js';
import { ask_tsserver, mark_response } from '../server/tsserver.js';
import { cases } from './cases.js';
import { diagnose, installed_project, mark, tsconfig, unmark } from './project.js';

// For the other checkers, svelte2tsx maps generated code one character early.
const exact = (text) => text.replace('butto«2345 n', 'button«2345 ').replace('title»d', 'titled»');

const marked = {
	...cases,
	// TypeScript 7 is told that the quote, which svelte2tsx puts after the name, is the user's.
	'AsProp.svelte': cases['AsProp.svelte'].replace('Row»"', 'Row"»'),
	'Actions.svelte': exact(cases['Actions.svelte']),
	'WindowsActions.svelte': exact(cases['WindowsActions.svelte']),

	'Plain.svelte': `<script>
	/** @type {{ n: number }} */
	let { n } = $props();
</script>
<p title={n.«2339 length»}></p>`,

	'Expected.svelte': `<script lang="ts"></script>
<svelte:template name="Row">
	<!-- @ts-expect-error -->
	<p title={nope}></p>
	«2578 <!-- @ts-expect-error -->»
	<p></p>
</svelte:template>
<Row />`
};
const sources = Object.fromEntries(
	Object.entries(marked).map(([name, text]) => [name, unmark(text)])
);

const mapping = (name) => ({ contentMappers: [{ package: name }] });
const ours = mapping('svelte-template-tools');
let project;

beforeAll(async () => {
	project = await installed_project(sources, { typescript: '~7.1.2' }, tsconfig({}, ours));
});
afterAll(() => project?.remove());

const check = (...options) => diagnose(project.root, [project.bin, 'check'], ...options);
const tsc = () => join(project.root, 'node_modules/typescript/bin/tsc');

/** Checks only these files, and gives the report. */
function check_only(names, { options, rest = ours, args = [] } = {}) {
	const include = names.map((name) => `src/${name}`);
	write_files(project.root, { 'tsconfig.only.json': tsconfig(options, { ...rest, include }) });
	return check('--tsconfig', 'tsconfig.only.json', ...args);
}

function expect_marks(result, name, expected = marked[name]) {
	expect(mark(unmark(expected), result.of(name))).toBe(expected);
}

describe('check', () => {
	let result;
	beforeAll(async () => {
		result = await check();
	});

	test('runs TypeScript 7', () => {
		expect(result.stderr).toContain('with TypeScript 7.1');
		expect(result.status).toBe(1);
	});

	test.each(Object.keys(marked))('%s', (name) => expect_marks(result, name));
});

test('--incremental finds the same errors from its cache', async () => {
	for (let round = 0; round < 2; round++) {
		expect_marks(await check_only(['Props.svelte'], { args: ['--incremental'] }), 'Props.svelte');
	}
});

test('noUnusedLocals reports the names of the user, and none of ours', async () => {
	const expected = `<script lang="ts">
	let { name }: { name: string } = $props();
</script>
<svelte:template name="Row" let:a let:«6133 b»>{a}</svelte:template>
<svelte:template name="cell">cell</svelte:template>
<svelte:template name="own" action export>
	{let node: HTMLElement | undefined = $state()}
	<target bind:this={node} title={node?.id} />
</svelte:template>
<Row a={1} b={2} /><svelte:component this="cell" /><svelte:component this={name} />`;
	write_files(project.root, { 'src/extra/Unused.svelte': unmark(expected) });
	const result = await check_only(['extra/Unused.svelte'], { options: { noUnusedLocals: true } });
	expect_marks(result, 'extra/Unused.svelte', expected);
});

test('a file that does not parse gets one error', async () => {
	write_files(project.root, { 'broken/Open.svelte': '<p></p>\n<svelte:template name="Row">' });
	const { diagnostics } = await check_only(['../broken/Open.svelte']);
	expect(diagnostics).toMatchObject([
		{ code: 'inline_template_unclosed', start: { line: 1, character: 0 } }
	]);
});

test.each([
	['no mapper', {}, '"contentMappers": [{ "package": "svelte-template-tools" }]'],
	['the official mapper', mapping('@sveltejs/ts-content-mapper'), 'replace "@sveltejs/ts-content']
])('with %s, templates are checked all the same, and the fix is named', async (_, rest, fix) => {
	const result = await check_only(['Props.svelte'], { rest, args: ['--tsgo'] });
	expect_marks(result, 'Props.svelte');
	expect(result.stderr).toContain(fix);
});

test('the mapper may be named by a configuration that is referenced or extended', async () => {
	write_files(project.root, {
		'tsconfig.solution.json': '{ "files": [], "references": [{ "path": "tsconfig.app.json" }] }',
		'tsconfig.app.json': '{ "extends": "./tsconfig.json", /* a */ "include": ["src/Props.svelte"] }'
	});
	const result = await check('--tsconfig', 'tsconfig.solution.json');
	expect(result.stderr).toContain('with TypeScript 7.1');
	expect_marks(result, 'Props.svelte');
});

test('tsc sees the props of an exported template', async () => {
	write_files(project.root, {
		'tsconfig.only.json': tsconfig({}, { ...ours, include: ['src/consumer.ts'] })
	});
	const args = [tsc(), '--runExternalCode', '--project', 'tsconfig.only.json'];
	const { stdout } = await run(process.execPath, args, project.root);
	expect(stdout.trim()).toBe(
		"src/consumer.ts(4,53): error TS2322: Type 'string' is not assignable to type 'number'."
	);
});

test('our language server works, after svelte-check has edited the types of Svelte', async () => {
	await check_only(['Plain.svelte']);
	const server = over_stdio([project.bin, 'language-server'], project.root);
	const client = await connect(server, project.root);
	try {
		const { items } = await (await client.open('Props.svelte')).ask('diagnostic');
		const found = items.map(({ code, range }) => ({ code, ...range }));
		expect(mark(sources['Props.svelte'], found)).toBe(marked['Props.svelte']);
	} finally {
		await client.close();
	}
});

test("TypeScript's own server knows the props of an exported template in a .ts file", async () => {
	const server = over_stdio([tsc(), '--lsp', '--stdio'], project.root);
	const client = await connect(server, project.root, { runExternalCode: true });
	try {
		const text = sources['consumer.ts'].replace('mount(Button', 'mount(But‸ton');
		const { ask } = await client.open('consumer.ts', text);
		const { items } = await ask('diagnostic');
		const found = items.map(({ code, range }) => ({ code, ...range }));
		expect(mark(sources['consumer.ts'], found)).toBe(marked['consumer.ts']);
		expect(await ask('definition')).toMatchObject([
			{ uri: client.uri_of('Library.svelte'), range: { start: { line: 10, character: 23 } } }
		]);
	} finally {
		await client.close();
	}
});

describe('beside TypeScript 6', () => {
	let result;
	beforeAll(async () => {
		const packages = ['typescript@~6.0.3', '@typescript/native@npm:typescript@~7.1.2'];
		const args = ['install', '--save-dev', '--prefer-offline', '--no-audit', ...packages];
		await run_ok('npm', args, project.root);
		result = await check_only(['Props.svelte'], { args: ['--tsgo'] });
	});

	test('--tsgo runs TypeScript 7', () => {
		expect(result.stderr).toContain('(@typescript/native)');
		expect_marks(result, 'Props.svelte');
	});

	test('our tsserver plugin works, after svelte-check has edited the types of Svelte', async () => {
		console.log(
			JSON.stringify(await ask_tsserver(project.root, [], [['semanticDiagnosticsSync']]))
		);
		const plugins = [{ name: 'svelte-template-tools' }];
		const [found] = await ask_tsserver(project.root, plugins, [['semanticDiagnosticsSync']]);
		expect(mark_response(sources['consumer.ts'], found)).toBe(marked['consumer.ts']);
	});
});
