import { long } from 'harness/long';
import { expect, inject, test } from 'vitest';
import { create_context, link_to, open, run, text_of, url } from './driver.js';

const WORD = `<script>import word from '@test/word';</script>{word}`;

function watch_requests(context, pattern) {
	const requests = [];
	context.on('request', (request) => pattern.test(request.url()) && requests.push(request.url()));
	return requests;
}

test('packages run with their dependencies and components, on our copy of Svelte', async () => {
	const playground = await run(`<script>
		import { Button } from '@test/kit';
		import { count } from '@test/kit/count';
		import word from '@test/word@2';
		import { setContext } from 'svelte';
		setContext('label', 'Add');
	</script>
	<Button /> {count.value} {word} {#await import('@test/word@1') then old}{old.default}{/await}`);
	const button = playground.result.getByRole('button');

	await button.click();
	await text_of(playground.result).toBe('Add one 1 two one');
	expect(await button.evaluate((node) => getComputedStyle(node).color)).toBe('rgb(0, 128, 128)');

	await playground.tab('Server HTML');
	await text_of(playground.output).toContain('Add one</button>');
});

test('a link fetches nothing until it is run, shows progress, and fetches a tarball once', async () => {
	const context = await create_context();
	const requests = watch_requests(context, /registry/);
	const playground = await open(
		await link_to(WORD.replace('<script', '<script lang="ts"')),
		context
	);

	await text_of(playground.details).toContain('defines no templates');
	expect(requests).toEqual([]);

	let release;
	const held = new Promise((resolve) => (release = resolve));
	await context.route(/\.tgz$/, (route) => held.then(() => route.continue()));
	await playground.click('Run this code');
	await text_of(playground.output).toBe('Fetching @test/word@2.0.0');
	release();
	await text_of(playground.result).toBe('two');

	await playground.reload();
	await playground.click('Run this code');
	await text_of(playground.result).toBe('two');
	expect(requests.filter((address) => address.endsWith('.tgz'))).toHaveLength(1);
});

test.runIf(long)('each failure is shown at its import', async () => {
	const playground = await run(
		`<script>\nimport '@test/none';\nimport '@test/word@9';\nimport '@test/down';\n</script>`
	);
	await text_of(playground.problems).toMatch(
		/no package @test\/none.* App\.svelte:2 No version.* App\.svelte:3 .*status 500.*registry_failed App\.svelte:4$/
	);
	await text_of(playground.editor.locator('.cm-lintRange-error').first()).toBe(`'@test/none'`);

	await playground.write(`<script>import '@test/word';\nimport '@test/wrapper';</script>`);
	await text_of(playground.problems).toMatch(
		/^@test\/old@1\.0\.0\/index\.js is CommonJS.* App\.svelte:2$/
	);
});

test.runIf(long)(
	'a static site says that packages are off, or uses the registry that it was built for',
	async () => {
		const context = await create_context({}, inject('registry'));
		let settings = { path: '.tmp/test/registry.json' };
		await context.route(`${url}registry.json`, (route) => route.fulfill(settings));

		const playground = await run(WORD, context);
		await text_of(playground.problems).toMatch(/^Packages are off.*packages_off App\.svelte:1$/);

		settings = { json: { url: inject('registry') } };
		await playground.click('Restart the app');
		await text_of(playground.result).toBe('two');
	}
);
