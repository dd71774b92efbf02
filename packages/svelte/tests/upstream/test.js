import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { create_project, run } from 'harness/project';
import { expect, onTestFinished, test } from 'vitest';
import { apply_seams } from '../../scripts/apply-seams.ts';
import { fork_version, mirror } from '../../scripts/manifest.ts';
import { generate_page } from '../../scripts/messages.ts';
import { root, upstream } from '../../scripts/paths.ts';
import { seams } from '../../src/upstream/seams.ts';

const read = (...path) => readFileSync(join(...path), 'utf8');

test('the build names every seam that no longer fits, and no other', () => {
	const { root: copy, remove } = create_project();
	onTestFinished(remove);
	cpSync(join(upstream, 'src/compiler'), copy, { recursive: true });

	const edit = (file, from, to) =>
		writeFileSync(join(copy, file), read(copy, file).replaceAll(from, to));

	expect(apply_seams(copy, seams).size).toBeGreaterThan(0);

	rmSync(join(copy, 'legacy.js'));
	edit('phases/1-parse/state/element.js', 'meta_tags', 'special_tags');
	edit('phases/1-parse/index.js', 'next(this)', 'next.call(this, this)');
	edit('phases/3-transform/utils.js', 'function clean_nodes(', 'function clean_nodes(extra, ');

	expect(() => apply_seams(copy, seams)).toThrowErrorMatchingInlineSnapshot(`
		[Error: These seams no longer fit upstream:
		- tag name (phases/1-parse/state/element.js): \`meta_tags\` is not declared at the top level
		- parser step (phases/1-parse/index.js): found 0 calls to \`next\`, not 1
		- legacy AST (legacy.js): the file is gone
		- fragment children (phases/3-transform/utils.js): \`clean_nodes\` has 8 parameters, not 7]
	`);
});

test('our manifest mirrors the pinned release', () => {
	const [ours, theirs] = [root, upstream].map((path) => JSON.parse(read(path, 'package.json')));
	expect(mirror(ours, theirs)).toEqual(ours);
});

test('a new release resets our revision', () => {
	expect(fork_version('5.63.1', 3)).toBe('5.63.203');
	expect(mirror({ version: '5.63.203' }, { version: '5.63.1' }).version).toBe('5.63.203');
	expect(mirror({ version: '5.63.203' }, { version: '5.64.0' }).version).toBe('5.64.100');
	expect(mirror({ version: '5.63.203' }, { version: '5.63.2' }).version).toBe('5.63.300');
});

test('the pin takes only an exact release', async () => {
	const tsx = join(root, 'node_modules/.bin/tsx');
	const { status, stderr } = await run(tsx, ['scripts/pin.ts', 'latest'], root);

	expect(status).toBe(1);
	expect(stderr).toContain('Give an exact release of Svelte');
});

test('the reference page shows the current messages', () => {
	expect(read(root, '../../documentation/docs/10-errors.md')).toBe(generate_page());
});
