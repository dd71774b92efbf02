import { launch_firefox } from 'harness/firefox';
import { afterAll, beforeAll, expect, inject, test } from 'vitest';
import { read_examples } from '../../plugins/examples.ts';
import { encode_link } from '../../src/project/link.ts';
import { frozen } from '../frozen.js';

let browser;
let page;

beforeAll(async () => {
	browser = await launch_firefox();
	page = await browser.newPage();
	await page.setViewport({ width: 1280, height: 900 });
}, 240_000);

afterAll(() => browser.close());

const texts = (selector) =>
	expect.poll(() =>
		page.$$eval(selector, (nodes) => nodes.map((node) => node.innerText).join(' '))
	);

/** A frame may be replaced while it is read. */
const result = () =>
	expect.poll(async () => {
		const frame = await (await page.$('iframe[title=Result]')).contentFrame();
		return frame.evaluate(() => document.body.innerText.trim());
	});

async function open(hash, title) {
	await page.goto(inject('url') + hash);
	await expect.poll(() => page.title()).toContain(title);
}

async function run(title, sources) {
	const files = Object.entries(sources).map(([name, source]) => ({ name, source }));
	await open(`#${await encode_link({ title, files })}`, title);
	await page.locator('.gate button').click();
}

test.each(read_examples())('$slug runs', async ({ slug, title }) => {
	await open(`#example/${slug}`, title);
	await result().toMatch(/\w/);
	await texts('.report').toBe('');
});

test('a frozen link opens and runs', async () => {
	const { fragment, expected } = frozen('links').find(({ name }) => name.includes('several'));
	await open(`#${fragment}`, expected.title);
	await page.locator('.gate button').click();
	await result().toContain('Grüße 🧮');
});

test('an endless chain of promises is stopped, and a fix runs', async () => {
	await run('Endless', {
		'App.svelte': `<script>
			let n = $state(0);
			const next = async (n) => n + 1;
			$effect(() => { next(n).then((v) => (n = v)); });
		</script>`
	});
	await texts('.problems').toContain('An endless loop was stopped');

	await page.click('.cm-content');
	await page.keyboard.down('Control');
	await page.keyboard.press('a');
	await page.keyboard.up('Control');
	await page.keyboard.type('<p>ok</p>');
	await result().toBe('ok');
});

test('a package runs, and has its types', async () => {
	await run('Typed', {
		'App.svelte': `<script lang="ts">import word from '@test/word'; const n: number = word;</script>{n}`
	});
	await result().toBe('two');
	await texts('.problems').toContain("not assignable to type 'number'");
});
