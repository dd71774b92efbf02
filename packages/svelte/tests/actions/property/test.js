// Drives an element and three actions through random writes, against a model of who wants what.
import { fileURLToPath } from 'node:url';
import { long, short } from 'harness/long';
import { beforeAll, expect, test } from 'vitest';
import { use_page } from '../../css/browser.js';
import { fork } from '../../runner/svelte.js';
import { bundle } from '../bundle.js';

const BATCH = 250;
const SEEDS = Number(process.env.ACTION_SEEDS ?? 2000);

const get_page = use_page();

beforeAll(async () => {
	const entry = fileURLToPath(new URL('page.svelte.js', import.meta.url));
	const { code } = await bundle(entry, { svelte: fork, dev: false });
	await get_page().setContent('<!doctype html>');
	await get_page().addScriptTag({ content: code });
});

for (let from = 1; from <= SEEDS; from += BATCH) {
	if (!(from === 1 ? short : long)) continue;

	test(`seeds ${from} to ${from + BATCH - 1}`, async () => {
		const failures = await get_page().evaluate((args) => window.run_seeds(...args), [from, BATCH]);
		expect(failures.join('\n\n')).toBe('');
	});
}
