// `npm run adopt -- <app> --svelte <release>`, on made-up successors of the pinned release.
import { cpSync, mkdtempSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { basename, join } from 'node:path';
import { run, run_ok, workspace, write_files } from 'harness/project';
import { expect, inject, test, vi } from 'vitest';
import { rebuild } from '../../packages/harness/src/adopt/rebuild.ts';
import { get_release } from '../../packages/harness/src/adopt/release.ts';
import { edit } from '../src/fixtures.ts';
import { expect_templates_to_work } from '../src/installed.ts';
import { read_manifest } from '../src/playgrounds.ts';

vi.setConfig({ testTimeout: 3_600_000 });

const upstream = realpathSync(join(workspace, 'packages/svelte/node_modules/svelte-upstream'));
const PINNED = read_manifest(upstream).version;
const NEXT_MINOR = `5.${Number(PINNED.split('.')[1]) + 1}`;

const tsx = join(workspace, 'node_modules/.bin/tsx');
const new_folder = () => mkdtempSync(join(inject('scratch'), 'next-'));

/** Packs the pinned release as the next one, with texts replaced in its files. */
async function make_release(changes, version = `${NEXT_MINOR}.0`) {
	const folder = new_folder();
	const root = join(folder, 'package');
	cpSync(upstream, root, {
		recursive: true,
		filter: (path) => path !== join(upstream, 'node_modules')
	});

	edit(join(root, 'package.json'), { [`"version": "${PINNED}"`]: `"version": "${version}"` });
	edit(join(root, 'src/version.js'), { [PINNED]: version });
	for (const [path, texts] of Object.entries(changes)) edit(join(root, path), texts);

	await run_ok('tar', ['-czf', 'svelte.tgz', 'package'], folder);
	return join(folder, 'svelte.tgz');
}

const MANIFEST = '{ "type": "module", "devDependencies": { "svelte": "^5.0.0" } }\n';

async function adopt(...options) {
	const app = new_folder();
	write_files(app, { 'package.json': MANIFEST });
	const args = [join(workspace, 'packages/harness/src/adopt.ts'), app, ...options];
	const env = {
		npm_config_audit: 'false',
		npm_config_prefer_offline: 'true',
		npm_config_user_agent: ''
	};
	return { app, ...(await run(tsx, args, workspace, env)) };
}

function expect_refusal({ app, status, stderr }, message) {
	expect(stderr).toMatch(message);
	expect(stderr).toMatch(/\nNothing was changed in the app\.\n$/);
	expect(status).toBe(1);
	expect(readdirSync(app)).toEqual(['package.json']);
	expect(readFileSync(join(app, 'package.json'), 'utf8')).toBe(MANIFEST);
}

/** As the command does, but with one runtime sample for the suites, which take minutes. */
async function rebuild_with_one_sample(tarball, log = () => {}) {
	const folder = new_folder();
	const release = await get_release(tarball, folder, folder);
	const vitest = ['--testNamePattern=^slot-named$'];
	return rebuild(release, { scratch: join(folder, 'checkout'), destination: folder, log, vitest });
}

test('a fix in the runtime reaches the app, and the checkout stays as it is', async () => {
	const fix = 'export const made_up_fix = true;';
	const tarball = await make_release({
		'src/escaping.js': { 'export function': `${fix}\nexport function` }
	});
	const compiler = join(workspace, 'packages/svelte');
	const checkout = () =>
		['package.json', 'src/escaping.js', 'src/upstream/signatures.json', '../../pnpm-lock.yaml'].map(
			(name) => readFileSync(join(compiler, name), 'utf8')
		);
	const before = checkout();

	const { app, status, stderr } = await adopt('--svelte', tarball);
	expect(status, stderr).toBe(0);
	// The drop-in comparison alone has a test for each of 814 files.
	expect(Number(/(\d+) tests pass/.exec(stderr)[1])).toBeGreaterThan(1200);
	expect(stderr).not.toContain('fingerprint');

	const installed = join(app, 'node_modules/svelte');
	expect(read_manifest(installed).version).toBe(`${NEXT_MINOR}.100`);
	expect(readFileSync(join(installed, 'src/escaping.js'), 'utf8')).toContain(fix);
	await expect_templates_to_work(app);
	expect(checkout()).toEqual(before);
});

test('a changed comment on an internal is reported, and does not stop the build', async () => {
	const tarball = await make_release({
		'src/compiler/phases/3-transform/utils.js': {
			'{boolean} preserve_comments': '{boolean | undefined} preserve_comments'
		}
	});
	const lines = [];

	const built = await rebuild_with_one_sample(tarball, (message) => lines.push(message));
	expect(basename(built)).toBe(`svelte-${NEXT_MINOR}.100.tgz`);
	expect(lines[1]).toMatch(/another fingerprint.*\n- phases\/3-transform\/utils\.js: clean_nodes$/);
	expect(lines.at(-1)).toBe('1 tests pass');
});

test('a seam that does not fit is named, and the app is left alone', async () => {
	const tarball = await make_release({
		'src/compiler/phases/3-transform/utils.js': { 'clean_nodes(': 'clean_nodes(extra, ' }
	});
	expect_refusal(await adopt(`--svelte=${tarball}`), /seams no longer fit.*\n- fragment children/);
});

test('a test that fails is named', async () => {
	const tarball = await make_release({
		'src/internal/client/dom/blocks/slot.js': { 'slot_fn(anchor': 'void (anchor' }
	});
	await expect(rebuild_with_one_sample(tarball)).rejects.toThrow(
		/^These tests fail:\n- tests\/runtime\/test\.js > slot-named: /
	);
});

test.each([
	['5.999.0', /npm could not get svelte@5\.999\.0/],
	['^5.0.0', /neither an exact version.* nor a file/],
	['package.json', /package\.json is not a tarball of Svelte/],
	[inject('tarball'), /is not a stable release of stock Svelte 5/]
])('refuses --svelte %s', async (given, message) => {
	expect_refusal(await adopt('--svelte', given), message);
});
