import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { share } from 'harness/long';
import { create_project, write_files } from 'harness/project';
import { afterAll, describe, expect, test } from 'vitest';
import { write_changes } from '../../src/rewrite/io/write.ts';
import { bin, HOST, project } from '../rewrite/project.js';
import { create_app } from '../setup/support.js';

const here = (name) => fileURLToPath(new URL(name, import.meta.url));

/** Runs a program with a fault of `fault.js`. */
function run(args, cwd, FAULT = 'none', STEP = 0, env = {}) {
	const options = { cwd, env: { ...process.env, FAULT, STEP, ...env }, encoding: 'utf8' };
	return spawnSync(process.execPath, ['--import', here('fault.js'), ...args], options);
}

/** The text of every file, hidden ones too, and `null` for every folder. */
function contents(root) {
	const read = (path) => (fs.statSync(path).isFile() ? fs.readFileSync(path, 'utf8') : null);
	const names = fs.readdirSync(root, { recursive: true });
	return Object.fromEntries(names.map((name) => [name, read(join(root, name))]));
}

describe('at each step', () => {
	// The commands take a second to start, and this a twentieth.
	const bundle = create_project();
	afterAll(bundle.remove);
	const program = join(bundle.root, 'change.mjs');
	buildSync({
		entryPoints: [here('change.js')],
		outfile: program,
		bundle: true,
		format: 'esm',
		platform: 'node',
		banner: {
			js: "const require = process.getBuiltinModule('module').createRequire(import.meta.url);"
		}
	});

	const FILES = {
		'a.txt': 'old a',
		'c.txt': 'old c',
		'src/d.bin': 'old d',
		'old/e.tgz': 'old e',
		lock: 'old lock'
	};
	const OLD = { ...FILES, src: null, old: null };
	const NEW = {
		'a.txt': 'new a',
		deep: null,
		'deep/er': null,
		'deep/er/b.txt': 'new b',
		src: null,
		'src/d.bin': 'new d',
		link: 'new a',
		lock: 'new lock',
		'other-lock': 'new lock'
	};

	const counted = join(bundle.root, 'counted');
	write_files(counted, FILES);
	const total = Number(run([program], counted, 'count').stdout.split('\n')[1]);
	const steps = Array.from({ length: total }, (_, i) => i + 1);

	test('a change with no fault is made', () => {
		expect(contents(counted)).toEqual(NEW);
		expect(total).toBeGreaterThan(20);
	});

	function expect_true_message(root, { stdout, stderr }) {
		if (stdout === 'Done.\n') return expect(contents(root)).toEqual(NEW);
		expect(stderr).toMatch(/\nNothing was written.\n$/);
		expect(contents(root)).toEqual(OLD);
	}

	test.each(share(steps, 2))('a disk that is full from step %i', (step) => {
		const { root } = project(FILES);
		const outcome = run([program], root, 'full', step);
		expect_true_message(root, outcome);
		expect(outcome.status).toBe(outcome.stdout ? 0 : 1);
		if (!outcome.stdout) expect(outcome.stderr).toMatch(/^\S+: this cannot be written \(ENOSPC/);
	});

	describe.each(['SIGINT', 'SIGTERM'])('%s', (signal) => {
		test.each(share(steps, 5))('at step %i', (step) => {
			const { root } = project(FILES);
			const outcome = run([program], root, signal, step);
			expect_true_message(root, outcome);
			expect(outcome.signal).toBe(signal);
		});
	});

	/** A lockfile that the install had written is no longer known to be the install's. */
	function expect_recovery(root) {
		const { stderr, status } = run([program, 'recover'], root);
		expect(status).toBe(0);
		expect(stderr).toMatch(/Its change is now (finished|undone).\n$/);

		const kept = [...stderr.matchAll(/That version is (.*)/g)].map(([, name]) => [
			name,
			'new lock'
		]);
		const expected = stderr.includes('finished') ? NEW : { ...OLD, ...Object.fromEntries(kept) };
		expect(contents(root)).toEqual(expected);
	}

	test.each(share(steps, 3))('the next run recovers from a kill at step %i', (step) => {
		const { root } = project(FILES);
		expect(run([program], root, 'SIGKILL', step).signal).toBe('SIGKILL');
		expect(contents(root)['a.txt']).toMatch(/^(old|new) a$/);
		expect_recovery(root);
	});

	test.each(share([1, 2, 3, 4, 5, 6, 7, 8], 4))('and from one at its own step %i', (step) => {
		const { root } = project(FILES);
		run([program], root, 'SIGKILL', 7, { ONLY: 'renameSync' });
		expect(run([program, 'recover'], root, 'SIGKILL', step).signal).toBe('SIGKILL');
		expect_recovery(root);
	});

	test('a change that cannot be undone says so, and the next run undoes it', () => {
		const { root } = project(FILES);
		const { stderr } = run([program], root, 'read-only', 5, { ONLY: 'renameSync' });
		expect(stderr).toContain('Some files are changed, and could not be put back');
		expect(contents(root)['a.txt']).toBe('new a');
		expect_recovery(root);
	});

	test('an edit after a kill is kept beside its file', () => {
		const { root } = project(FILES);
		run([program], root, 'SIGKILL', 5, { ONLY: 'renameSync' });
		write_files(root, { 'a.txt': 'mine' });

		expect(run([program, 'recover'], root).stderr).toContain('That version is a.txt.edited');
		expect(contents(root)).toEqual({ ...OLD, 'a.txt.edited': 'mine' });
	});

	test('a whole change that the user has built on is finished', () => {
		const { root } = project(FILES);
		run([program], root, 'SIGKILL', 8, { ONLY: 'renameSync' });
		write_files(root, { 'a.txt': 'mine' });

		expect(run([program, 'recover'], root).stderr).toContain('now finished');
		expect(contents(root)).toEqual({ ...NEW, 'a.txt': 'mine', link: 'mine' });
	});
});

describe('the commands', () => {
	const HOSTS = { 'package.json': '{}', 'src/a.svelte': HOST, 'src/b.svelte': HOST };
	const EJECTED = [
		'package.json',
		'src/BRow.svelte',
		'src/Row.svelte',
		'src/a.svelte',
		'src/b.svelte'
	];
	const renames = { ONLY: 'renameSync' };

	test('Ctrl+C between two renames lets eject finish, and say so', () => {
		const { root, read } = project(HOSTS);
		const { stdout, signal } = run([bin, 'eject', '.'], root, 'SIGINT', 3, renames);
		expect(Object.keys(read()).sort()).toEqual(EJECTED);
		expect(stdout).toContain('changed src/b.svelte');
		expect(signal).toBe('SIGINT');
	});

	test('eject after a kill makes no duplicates, from any folder', () => {
		const { root, read } = project(HOSTS);
		run([bin, 'eject', '.'], root, 'SIGKILL', 3, renames);

		const left = read();
		expect(run([bin, 'eject', '.', '--dry-run'], root).stderr).toContain('without --dry-run');
		expect(read()).toEqual(left);

		expect(run([bin, 'eject', '.'], join(root, 'src')).stderr).toContain('now undone');
		expect(Object.keys(read()).sort()).toEqual(EJECTED);
	});

	/** An adopted app with a template, whose `npm` cuts the lockfile short and then runs `script`. */
	async function app_with_npm(script) {
		const app = create_app({
			'package-lock.json': '{}',
			'App.svelte': HOST,
			'bin/npm': `#!/bin/sh\nprintf { > package-lock.json\n${script}\n`
		});
		fs.chmodSync(join(app.root, 'bin/npm'), 0o755);
		await app.init();
		return { app, env: { PATH: join(app.root, 'bin') + delimiter + process.env.PATH } };
	}

	test('leave goes back from a failed install with no free space', async () => {
		const { app, env } = await app_with_npm('exit 1');
		const before = app.files();

		const only = { ...env, ONLY: 'writeFileSync' };
		const writes = Number(run([bin, 'leave'], app.root, 'count', 0, only).stdout);
		const { stderr } = run([bin, 'leave'], app.root, 'full', writes + 1, only);
		expect(stderr).toMatch(/`npm install` failed.*\nNothing was written.\n$/s);
		expect(app.files()).toEqual(before);
	});

	test('SIGTERM stops the install, and leave goes back', async () => {
		const { app, env } = await app_with_npm('kill -TERM $PPID\nexec sleep 600');
		const before = app.files();

		const { stderr, signal } = run([bin, 'leave'], app.root, 'none', 0, env);
		expect(stderr).toMatch(/was stopped by SIGTERM.*\nNothing was written.\n$/s);
		expect(signal).toBe('SIGTERM');
		expect(app.files()).toEqual(before);
	});

	test("a command that the install runs leaves its caller's change alone", async () => {
		const { app, env } = await app_with_npm(`"${process.execPath}" "${bin}" eject .`);
		const { stderr, status } = run([bin, 'leave'], app.root, 'none', 0, env);
		expect({ stderr, status }).toEqual({ stderr: 'No template found in .\n', status: 0 });
		expect(app.read('App.svelte')).not.toContain('<svelte:template');
	});
});

test('a file keeps its owner and mode, and a new one belongs to the owner of its folder', async () => {
	const { root } = project({ 'a.txt': 'a' });
	const [old, created] = [join(root, 'a.txt'), join(root, 'new/b.txt')];
	// Only root can make a file another's.
	const { uid, gid } = process.getuid() === 0 ? { uid: 1234, gid: 5678 } : fs.statSync(old);
	for (const path of [root, old]) fs.chownSync(path, uid, gid);
	fs.chmodSync(old, 0o664);

	const changes = [
		{ path: old, before: 'a', after: 'A' },
		{ path: created, before: null, after: 'b' }
	];
	await write_changes(changes, { root });
	expect(fs.statSync(old).mode & 0o777).toBe(0o664);
	for (const path of [old, created, join(root, 'new')])
		expect(fs.statSync(path)).toMatchObject({ uid, gid });
});

test('refuses to overwrite what it has not read', async () => {
	const { root, read } = project({ 'a.txt': 'a' }, { 'link.txt': 'a.txt' });
	const change = (name, before, after) => ({ path: join(root, name), before, after });
	const write = (...changes) => write_changes(changes, { root });

	await expect(write(change('a.txt', 'older', 'A'))).rejects.toThrow('changed in the meantime');
	await expect(write(change('a.txt', null, 'A'))).rejects.toThrow('exists already');
	await expect(write(change('a.txt', 'a', 'A'), change('link.txt', 'a', 'B'))).rejects.toThrow(
		'two names lead to this file'
	);
	expect(read()).toEqual({ 'a.txt': 'a' });
});
