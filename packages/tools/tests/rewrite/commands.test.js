import * as fs from 'node:fs';
import { join } from 'node:path';
import { applyPatch, parsePatch } from 'diff';
import { expect, test } from 'vitest';
import { HOST, project } from './project.js';

const REFUSED = `<script>let A = $state();</script>
{#if true}<svelte:template bind:this={A} /><A />{/if}`;
const IMPORTER = `<script>\n\timport Row from './Row.svelte';\n</script>\n\n<Row />\n`;

test.each([
	[['extract', 'a.svelte', 'Row'], { 'a.svelte': `\uFEFF${HOST.replaceAll('\n', '\r\n')}` }],
	[['eject', '.'], { 'a.svelte': HOST, 'deep/b.svelte': HOST }],
	[['inline', 'a.svelte', 'Row'], { 'a.svelte': IMPORTER, 'Row.svelte': '<b>row</b>\n' }]
])('%j --dry-run prints the diff of the real run', async (args, files) => {
	const { cli, read } = project(files);
	const { status, stdout } = await cli(...args, '--dry-run');
	expect(status).toBe(0);
	expect(read()).toEqual(files);

	const patched = { ...files };
	for (const patch of parsePatch(stdout)) {
		const [from, to] = [patch.oldFileName, patch.newFileName].map((name) => name.slice(2));
		if (patch.newFileName === '/dev/null') delete patched[from];
		else patched[to] = applyPatch(files[to] ?? '', patch);
	}

	expect((await cli(...args)).status).toBe(0);
	expect(read()).not.toEqual(files);
	expect(read()).toEqual(patched);
});

test('eject gives two hosts in a folder a file each, and leaves the rest alone', async () => {
	const untouched = {
		'node_modules/x/a.svelte': HOST,
		'.svelte-kit/a.svelte': HOST,
		'plain.svelte': '<style lang="sass">\np\n  top: 0\n</style>',
		'comment.svelte': '<!-- <svelte:template> -->'
	};
	const { cli, read } = project({ 'a.svelte': HOST, '+page.svelte': HOST, ...untouched });

	expect((await cli('eject', '.')).stdout).toBe(
		'changed +page.svelte\ncreated Row.svelte\nchanged a.svelte\ncreated ARow.svelte\n'
	);
	expect(read()).toMatchObject(untouched);
	expect(await cli('eject', '.')).toMatchObject({ status: 0, stderr: 'No template found in .\n' });
});

test('eject lists every refusal, and writes nothing', async () => {
	const files = { 'a.svelte': HOST, 'b.svelte': REFUSED, 'c/d.svelte': REFUSED };
	const { cli, read } = project(files);

	const { status, stderr } = await cli('eject', '.');
	expect(status).toBe(1);
	expect(stderr).toMatch(/^b.svelte:2:28: .+\nc\/d.svelte:2:28: .+\nNothing was written.\n$/);
	expect(read()).toEqual(files);
});

test('eject --out writes a whole copy, and overwrites none', async () => {
	const { cli, read, root } = project({ 'lib/a.svelte': HOST });
	const image = Buffer.from([0xff, 0, 0xfe]);
	fs.writeFileSync(join(root, 'lib/a.png'), image);

	expect((await cli('eject', 'lib', '--out', 'out')).status).toBe(0);
	const files = read();
	expect(files['lib/a.svelte']).toBe(HOST);
	expect(files['out/Row.svelte']).toContain('<b>{n}</b>');
	expect(fs.readFileSync(join(root, 'out/a.png'))).toEqual(image);

	expect((await cli('eject', 'lib', '--out', 'out')).stderr).toContain('this file exists already');
	expect(read()).toEqual(files);
});

test("follows the project's `runes` option", async () => {
	const { cli, read } = project({
		'package.json': '{ "type": "module" }',
		'svelte.config.js': `export default { compilerOptions: { runes: ({ filename }) => !filename.includes('old') } };`,
		'new/a.svelte': HOST,
		'old/a.svelte': HOST
	});
	await cli('eject', '.');
	expect(read()['new/Row.svelte']).toContain('let { n } = $props();');
	expect(read()['old/Row.svelte']).toContain('export let n;');
});

test.each([
	[{}, [], undefined],
	[{}, ['--keep'], '`--keep` is set'],
	[{ 'index.js': `export { default } from './Row.svelte';` }, [], 'index.js mentions it'],
	[{ 'all.js': `import.meta.glob('./*.svelte');` }, [], 'all.js imports components by a pattern']
])('inline deletes only a file that nothing else needs (%#)', async (others, flags, reason) => {
	const { cli, read } = project({ 'a.svelte': IMPORTER, 'Row.svelte': 'row', ...others });
	const { stderr } = await cli('inline', 'a.svelte', 'Row', ...flags);

	expect(stderr).toBe(reason ? `Row.svelte stays: ${reason}\n` : '');
	expect(read()['Row.svelte']).toBe(reason && 'row');
	expect(read()['a.svelte']).toContain('<svelte:template name="Row">');
});

test.each([
	['UTF-16', Buffer.from(`\uFEFF${HOST}`, 'utf16le')],
	['Latin-1', Buffer.from(`${HOST}é`, 'latin1')]
])('refuses a file in %s', async (_, bytes) => {
	const { cli, root } = project({ 'a.svelte': bytes });
	expect((await cli('eject', '.')).stderr).toMatch(/^a.svelte:\d: the file is not UTF-8/);
	expect(fs.readFileSync(join(root, 'a.svelte'))).toEqual(bytes);
});

test.each([
	[['extract', 'a.svelte'], 'Usage: svelte-template extract'],
	[['extract', 'none.svelte', 'Row'], 'none.svelte: there is no such file'],
	[['eject', 'none'], 'none: there is no such file or folder'],
	[['inline', '.', 'Row'], '.: this is not a file'],
	[['eject', '.', '--dryrun'], "Unknown option '--dryrun'"]
])('explains %j', async (args, message) => {
	const { cli, read } = project({ 'a.svelte': HOST });
	expect(await cli(...args)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
	expect(read()).toEqual({ 'a.svelte': HOST });
});

test("keeps a file's permissions, and a link to it", async () => {
	const { cli, root } = project({ 'real.svelte': HOST });
	fs.chmodSync(join(root, 'real.svelte'), 0o640);
	fs.symlinkSync('real.svelte', join(root, 'link.svelte'));

	expect((await cli('eject', '.')).stdout).toBe('changed real.svelte\ncreated Row.svelte\n');
	expect(fs.statSync(join(root, 'real.svelte')).mode & 0o777).toBe(0o640);
	expect(fs.lstatSync(join(root, 'link.svelte')).isSymbolicLink()).toBe(true);
});

test.each([[['eject', '.']], [['extract', 'a.svelte', 'Row']]])(
	'%j names the files that now subscribe by themselves',
	async (args) => {
		const host = '<svelte:template name="Row" let:votes>{$votes}</svelte:template><Row />';
		const { status, stderr } = await project({ 'a.svelte': host }).cli(...args);
		expect(status).toBe(0);
		expect(stderr).toMatch(
			/^These files now subscribe to their stores by themselves.*: Row.svelte\n$/
		);
	}
);
