import { randomBytes } from 'node:crypto';
import { afterAll, expect, test } from 'vitest';
import { registry_setting } from '../plugins/registry-setting.ts';
import { Installation } from '../src/packages/installation.ts';
import { LIMITS } from '../src/packages/limits.ts';
import { load } from '../src/packages/load.ts';
import { Registry } from '../src/packages/registry.ts';
import { resolve_export, resolve_import } from '../src/packages/resolve.ts';
import { parse_specifier, range_of } from '../src/packages/specifier.ts';
import { create_registry } from './registry.js';

const LONG = `${'folder/'.repeat(20)}é.js`;

const server = await create_registry(
	{
		'a@1.0.0': { 'index.js': '' },
		'a@1.2.0': { 'index.js': '' },
		'a@3.0.0-next.1': { 'index.js': '' },
		'a@2.0.0': { 'index.js': '', [LONG]: '' },
		'@scope/kit@1.0.0': {
			manifest: {
				exports: {
					'.': { types: './a.d.ts', svelte: './kit.js', default: './other.js' },
					'./env': { browser: './kit.js', default: './other.js' },
					'./node': { node: './other.js' }
				},
				imports: { '#own': './other.js' },
				dependencies: { a: '^1', old: 'npm:a@1.0.0', git: 'github:a/b' },
				peerDependencies: { legacy: '*' }
			},
			'kit.js': '',
			'other.js': ''
		},
		'legacy@1.0.0': {
			manifest: { type: undefined, main: 'main', module: 'esm' },
			'main.js': 'module.exports = 1;',
			'esm/index.js': '\uFEFFexport const exports = process.env.NODE_ENV; // process.env.NODE_ENV'
		},
		'required@1.0.0': { manifest: { exports: { require: './a.cjs' } }, 'a.cjs': '' },
		'changed@1.0.0': { dist: { integrity: 'sha512-AAAA' } },
		'unsigned@1.0.0': { dist: { integrity: undefined } },
		'unreadable@1.0.0': { 'package.json': '{' },
		'heavy@1.0.0': { 'index.js': randomBytes(200_000).toString('hex') },
		'bomb@1.0.0': { 'index.js': ' '.repeat(2_000_000) }
	},
	{
		down: (response) => response.writeHead(503).end(),
		silent: () => {},
		stalled: (response) => response.write('{'),
		cut: (response) => response.destroy(),
		html: (response) => response.end('<html>')
	}
);
afterAll(server.close);

const limits = { ...LIMITS, tarball_bytes: 100_000, unpacked_bytes: 1_000_000 };
const install = (most, more) =>
	new Installation(new Registry(server.url, { ...limits, ...more }), most);
const name_of = ({ owner, path }) => `${owner.id}/${path}`;

async function resolve(specifier, target = 'client', installation = install()) {
	const { name, range, path } = parse_specifier(specifier);
	return resolve_export(await installation.add(name, range ?? 'latest'), path, target);
}

test.each([
	['a', 'a@2.0.0/index.js'],
	['a@1', 'a@1.2.0/index.js'],
	['a@1.0.0/index', 'a@1.0.0/index.js'],
	['a@>=1', 'a@2.0.0/index.js'],
	[`a/${LONG}`, `a@2.0.0/${LONG}`],
	['@scope/kit', '@scope/kit@1.0.0/kit.js'],
	['@scope/kit@^1/env', '@scope/kit@1.0.0/kit.js'],
	['@scope/kit/env', '@scope/kit@1.0.0/other.js', 'server'],
	['legacy', 'legacy@1.0.0/esm/index.js']
])('%s is %s', async (specifier, expected, target) => {
	expect(name_of(await resolve(specifier, target))).toBe(expected);
});

test.each(['./a', '/a', 'node:fs', '$app/state', '@scope', 'a/', 'a b', '../a', 'a'.repeat(215)])(
	'%s names no package',
	(specifier) => expect(parse_specifier(specifier)).toBe(null)
);

test('an import without a version follows one that has it', () => {
	expect(range_of(parse_specifier('a/b'), ['a/b', 'ab@2', 'a@1'])).toBe('1');
});

test("a dependency is found by its range, and shares the project's copy if that fits", async () => {
	async function imported(specifier, ...others) {
		const installation = install();
		for (const other of others) await resolve(other, 'client', installation);
		const kit = await resolve('@scope/kit', 'client', installation);
		return resolve_import(installation, kit, specifier, 'client').then(name_of, String);
	}

	expect(await imported('a')).toBe('a@1.2.0/index.js');
	expect(await imported('a', 'a@1.0.0')).toBe('a@1.0.0/index.js');
	expect(await imported('a', 'a@2')).toBe('a@1.2.0/index.js');
	expect(await imported('old')).toBe('a@1.0.0/index.js');
	expect(await imported('legacy')).toBe('legacy@1.0.0/esm/index.js');
	expect(await imported('#own')).toBe('@scope/kit@1.0.0/other.js');
	expect(await imported('git')).toContain('fetches only from the registry');
	expect(await imported('fs')).toContain('not among its dependencies');
	expect(await imported('node:fs')).toContain('which the playground does not have');
	expect(await imported('../../a/index.js')).toContain('has no file');
});

test.each([
	['nowhere', 'package_not_found', 'has no package `nowhere`'],
	['a@9', 'package_not_found', 'No version of `a` matches `9`. The latest is 2.0.0'],
	['a@constructor', 'package_not_found', 'No version'],
	['a/gone', 'package_not_found', 'has no file `gone`'],
	['@scope/kit/other.js', 'package_not_found', 'exports no `./other.js`'],
	['@scope/kit/node', 'package_not_found', 'for a browser'],
	['legacy/main.js', 'package_commonjs', '`legacy@1.0.0/main.js` is CommonJS'],
	['required', 'package_commonjs', 'is CommonJS'],
	['changed', 'package_invalid', 'checksum'],
	['unsigned', 'package_invalid', 'checksum'],
	['unreadable', 'package_invalid', 'no readable package'],
	['heavy', 'package_too_large', 'limit of 0.1 MB'],
	['bomb', 'package_too_large', 'unpacks to more than the limit of 1 MB'],
	['down', 'registry_failed', 'status 503'],
	['cut', 'registry_failed', 'the connection failed'],
	['html', 'registry_failed', 'not the metadata of a package']
])('%s is refused with %s', async (specifier, code, message) => {
	const loaded = resolve(specifier).then((file) => load(file, { target: 'client' }));
	await expect(loaded).rejects.toMatchObject({ code, message: expect.stringContaining(message) });
});

test.each(['silent', 'stalled'])('a registry that is %s is given up', async (name) => {
	const installation = install(undefined, { silence_seconds: 0.05 });
	await expect(installation.add(name, '*')).rejects.toThrow('sent nothing for 0.05 seconds');
});

test('time in which the thread is busy does not count as silence', async () => {
	const added = install(undefined, { silence_seconds: 1 }).add('a', '*');
	Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1100);
	expect((await added).id).toBe('a@2.0.0');
});

test('the number of packages has a limit', async () => {
	const installation = install(1);
	await installation.add('a', '1');
	await installation.add('a', '^1');
	await expect(installation.add('a', '2')).rejects.toThrow('limit of 1 packages');
});

test('NODE_ENV is replaced in code alone', async () => {
	expect(load(await resolve('legacy'), { target: 'client' })).toBe(
		'export const exports = "development"; // process.env.NODE_ENV'
	);
});

test.each(['nowhere', 'file:///a', 'https://user:secret@example.com'])(
	'%s is refused as the registry of a static site',
	(address) => expect(() => registry_setting(address)).toThrow('PLAYGROUND_REGISTRY must be')
);
