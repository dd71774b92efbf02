import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { root } from '../plugins/paths.ts';
import { create_registry } from './registry.js';

/** Returns the first thing that `start` prints. */
async function start(PORT, npm_config_registry) {
	const env = { ...process.env, npm_config_registry, NODE_ENV: undefined, HOST: undefined, PORT };
	const child = spawn(process.execPath, ['--import', 'tsx', 'scripts/start.ts'], {
		cwd: root,
		env
	});
	onTestFinished(() => child.kill());

	const [chunk] = await Promise.race([once(child.stdout, 'data'), once(child.stderr, 'data')]);
	return String(chunk).trim();
}

test("start builds the site, serves it on PORT with npm's registry, and prints its address", async () => {
	const server = createServer().listen(0, '127.0.0.1');
	await once(server, 'listening');
	const { port } = server.address();
	await once(server.close(), 'close');

	const url = `http://127.0.0.1:${port}/`;
	const registry = await create_registry({ 'a@1.0.0': {} });
	onTestFinished(registry.close);

	expect(await start(String(port), registry.url)).toBe(`The playground is at ${url}`);
	expect(await (await fetch(url)).text()).toContain('<title>Playground');
	expect((await fetch(`${url}package.json`)).status).toBe(404);
	expect(await (await fetch(`${url}registry/a`)).json()).toHaveProperty(
		'dist-tags.latest',
		'1.0.0'
	);
});

test('a PORT that is no port is refused', async () => {
	expect(await start('http')).toBe('PORT must be a number from 0 to 65535, not "http".');
});
