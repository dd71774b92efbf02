import { fileURLToPath } from 'node:url';
import { run } from 'harness/project';
import { expect, test } from 'vitest';
import manifest from '../package.json';

const bin = fileURLToPath(new URL('../bin/svelte-template.js', import.meta.url));
const cli = (...args) => run(process.execPath, [bin, ...args], import.meta.dirname);

test('prints its version', async () => {
	expect(await cli('--version')).toMatchObject({ status: 0, stdout: `${manifest.version}\n` });
});

test.each(['chekc', 'constructor'])('answers the unknown command %s with help', async (name) => {
	const { status, stderr } = await cli(name);
	expect(status).toBe(1);
	expect(stderr).toContain(`Unknown command "${name}"`);
	expect(stderr).toContain('check [options]');
});

test('hands its options to svelte-check', async () => {
	expect((await cli('check', '--help')).stdout).toContain('--fail-on-warnings');
});
