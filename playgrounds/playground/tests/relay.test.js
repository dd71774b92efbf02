import { once } from 'node:events';
import { get } from 'node:http';
import { create_project } from 'harness/project';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { serve_site } from '../scripts/site.ts';
import { Registry } from '../src/packages/registry.ts';
import { create_registry, listen } from './registry.js';

const elsewhere = await listen((_, response) => response.end('{}'));
const redirect = (location) => (response) => response.writeHead(302, { location }).end();

const scoped = await create_registry({ '@own/a@2.0.0': {} });
const registry = await create_registry(
	{ '@scope/a@1.0.0+b': {}, 'a@1.0.0': {}, 'far@1.0.0': { dist: { tarball: elsewhere.url } } },
	{
		moved: redirect('/a'),
		away: redirect(elsewhere.url),
		circle: redirect('/circle'),
		private: (response) => response.writeHead(401).end(),
		cut: (response) => response.destroy()
	}
);

const folder = create_project();
const site = await serve_site(folder.root, {
	registries: () => ({
		registry: registry.url.replace('//', '//user:secret@'),
		'@own:registry': scoped.url.slice(0, -1)
	})
});
const relay = `${site.url}registry/`;

beforeEach(() => void registry.requests.splice(0));

afterAll(async () => {
	for (const server of [site, registry, scoped, elsewhere]) await server.close();
	folder.remove();
});

async function fetch_package(name) {
	const client = new Registry(relay);
	return client.get(name, await client.find_version(name, 'latest'));
}

test.each(['a@1.0.0', '@scope/a@1.0.0+b', '@own/a@2.0.0', 'moved@1.0.0'])(
	'%s comes through',
	async (id) => {
		expect((await fetch_package(id.split(/(?<=.)@/)[0])).id).toBe(id);
	}
);

test('no credentials go to the registry, and its address does not reach the page', async () => {
	const headers = { authorization: 'Bearer secret', cookie: 'a=secret' };
	const metadata = await (await fetch(`${relay}a`, { headers })).text();
	await (await fetch(`${relay}a/-/1.0.0.tgz`, { headers })).arrayBuffer();

	expect(metadata).not.toContain('127.0.0.1');
	expect(registry.requests.map(({ url }) => url)).toEqual(['/a', '/a', '/tarballs/a@1.0.0']);
	expect(JSON.stringify(registry.requests)).not.toMatch(/authorization|cookie|secret/);
});

test.each([
	['far', 'points to another server'],
	['away', 'points to another server'],
	['circle', 'redirects too often'],
	['private', 'sends no credentials'],
	['cut', 'the connection failed'],
	['nowhere', 'has no package']
])('%s is refused: %s', async (name, message) => {
	await expect(fetch_package(name)).rejects.toThrow(message);
	expect(elsewhere.requests).toEqual([]);
});

test.each([
	['', 404],
	['-/whoami', 404],
	['-/v1/search?text=a', 404],
	['a?write=true', 404],
	['a/1.0.0', 404],
	['a/../-/all', 404],
	['..%2f-', 404],
	['@scope%2f..', 404],
	['%2e%2e', 404],
	[elsewhere.url, 404],
	[elsewhere.url.slice('http:/'.length), 404],
	['a', 405, { method: 'PUT' }],
	['a', 403, { headers: { 'sec-fetch-site': 'cross-site' } }]
])('the request %# is not passed on', async (path, status, options) => {
	const [response] = await once(
		get(site.url, { path: `/registry/${path}`, ...options }),
		'response'
	);

	expect(response.resume().statusCode).toBe(status);
	expect([...registry.requests, ...elsewhere.requests]).toEqual([]);
});
