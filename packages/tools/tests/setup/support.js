import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { create_project, workspace } from 'harness/project';
import { createTar } from 'nanotar';
import { expect, onTestFinished, vi } from 'vitest';
import { run as init } from '../../src/commands/init.ts';
import { run as leave } from '../../src/commands/leave.ts';

/** Runs a command in this process, which is many times faster than starting one. */
export async function run_command(command, args, cwd, env) {
	const output = { stdout: '', stderr: '' };
	const spies = [
		vi.spyOn(console, 'log').mockImplementation((line = '') => (output.stdout += `${line}\n`)),
		vi.spyOn(console, 'error').mockImplementation((line) => (output.stderr += `${line}\n`)),
		vi.spyOn(process.stdout, 'write').mockImplementation((text) => (output.stdout += text))
	];
	for (const entry of Object.entries({ npm_config_user_agent: '', ...env })) vi.stubEnv(...entry);

	const previous = process.cwd();
	process.chdir(cwd);
	try {
		const status = await command(args);
		return { status, ...output };
	} finally {
		process.chdir(previous);
		vi.unstubAllEnvs();
		for (const spy of spies) spy.mockRestore();
	}
}

export const json = (value) => `${JSON.stringify(value, null, '\t')}\n`;

export const manifest_of = (folder) =>
	JSON.parse(readFileSync(join(workspace, 'packages', folder, 'package.json'), 'utf8'));

function create_folder(files) {
	const { root, remove } = create_project(files);
	onTestFinished(remove);
	return root;
}

/** Tarballs that hold only their manifests. The suite in `e2e` installs the real ones. */
export function create_release(description = '') {
	const root = create_folder();
	for (const folder of ['svelte', 'tools', 'prettier-plugin', 'eslint-plugin', 'testing']) {
		const manifest = { ...manifest_of(folder), description };
		const tar = createTar([{ name: 'package/package.json', data: json(manifest) }]);
		writeFileSync(join(root, `${manifest.name}-${manifest.version}.tgz`), gzipSync(tar));
	}
	return root;
}

/** The manifest of an app that has Svelte and these packages. */
export function package_json(packages = {}, rest = {}) {
	const entries = Object.entries({ svelte: '^5.56.1', ...packages });
	const devDependencies = Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)));
	return json({ name: 'app', type: 'module', ...rest, devDependencies });
}

export function create_app(files) {
	const root = create_folder({ 'package.json': package_json(), ...files });
	const release = create_release();
	const read = (name) => readFileSync(join(root, name), 'utf8');
	const cli = ([name, ...args], folder = '.', env = {}) =>
		run_command({ init, leave }[name], args, join(root, folder), env);

	async function succeed(...args) {
		const outcome = await cli([...args, '--no-install']);
		expect(outcome.status, outcome.stderr).toBe(0);
		return outcome;
	}

	return {
		root,
		release,
		cli,
		read,
		manifest: (folder = '.') => JSON.parse(read(`${folder}/package.json`)),
		init: (...args) => succeed('init', '--from', release, ...args),
		leave: (...args) => succeed('leave', ...args),
		/** The text of every file, and `null` for every folder. */
		files: () =>
			Object.fromEntries(
				readdirSync(root, { recursive: true }).map((name) => [
					name,
					statSync(join(root, name)).isFile() ? read(name) : null
				])
			)
	};
}

/** Runs `init` twice and then `leave`, and returns the files in between and what `init` printed. */
export async function round_trip(files, ...args) {
	const app = create_app(files);
	const before = app.files();
	const { stderr } = await app.init(...args);
	const adopted = app.files();

	expect(await app.init(...args)).toMatchObject({ stdout: 'Nothing to change.\n' });
	expect(app.files()).toEqual(adopted);

	await app.leave();
	expect(app.files()).toEqual(before);
	return { adopted, stderr, manifest: JSON.parse(adopted['package.json'].trimStart()) };
}
