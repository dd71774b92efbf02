// With real packages, from the registry that npm is set to.
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { create_project, run_ok, write_files } from 'harness/project';
import { expect, onTestFinished, test } from 'vitest';
import { serve_site } from '../../scripts/site.ts';
import { create_context, open, text_of } from './driver.js';

const PRICE = 'export const price = (cents: number): string => `€${cents / 100}`;';

const APP = `<script lang="ts">
import { Dialog } from 'bits-ui@2.22.0';
import clsx from 'clsx';
import { price } from './price.ts';
</script>
<svelte:template name="Item">
{let { cents }: { cents: number } = $props()}
<p class={clsx('a', { b: true })}>{price(cents)}</p>
</svelte:template>
<Dialog.Root>
<Dialog.Trigger>Buy</Dialog.Trigger>
<Dialog.Content><Item cents="250" /></Dialog.Content></Dialog.Root>`;

async function expect_app(body) {
	await body.getByRole('button', { name: 'Buy' }).click({ timeout: 240_000 });
	await text_of(body.getByRole('dialog').locator('.a.b')).toBe('€2.5');
}

async function expect_served(address) {
	const page = await (await create_context({}, address)).newPage();
	await page.goto(address, { timeout: 240_000 });
	await expect_app(page);
}

/** Runs `npm run dev` until the test ends, and returns the address that it prints. */
function start_dev(cwd) {
	const env = { ...process.env, NO_COLOR: '1', NODE_ENV: undefined };
	const args = ['run', 'dev', '--', '--host', '127.0.0.1', '--port', '0'];
	const child = spawn('npm', args, { cwd, env, detached: true });
	onTestFinished(() => void process.kill(-child.pid));

	return new Promise((resolve, reject) => {
		let output = '';
		child.stderr.on('data', (chunk) => (output += chunk));
		child.stdout.on('data', (chunk) => {
			const [address] = /http:\/\/\S+\//.exec((output += chunk)) ?? [];
			if (address) resolve(address);
		});
		child.on('exit', () => reject(new Error(output)));
	});
}

test(
	'a project is typed, mended, shared, downloaded and built',
	{ timeout: 1_200_000 },
	async () => {
		const author = await open('#new');
		const { keyboard } = author.page;

		await author.add_file('price.ts');
		await author.type(PRICE);
		await author.click('App.svelte');
		await author.type(APP);

		const type_error = author.problems.getByText('type_error').first();
		await expect_app(author.result);
		await type_error.waitFor({ timeout: 240_000 });
		await text_of(author.problems).toBe(
			"Type 'string' is not assignable to type 'number'. type_error App.svelte:12"
		);

		// The link selects the start of the attribute.
		await author.click('App.svelte:12');
		for (let i = 0; i < 'cents="250"'.length; i += 1) await keyboard.press('Delete');
		await keyboard.type('cents={250}');
		await type_error.waitFor({ state: 'detached', timeout: 240_000 });
		await text_of(author.problems).toBe('');
		await expect_app(author.result);

		await author.click('Share');
		const link = author.page.getByLabel('Link');
		await expect.poll(() => link.inputValue()).toContain('#v1.');

		const reader = await open(new URL(await link.inputValue()).hash);
		await author.page.close();
		await reader.click('Run this code');
		await expect_app(reader.result);

		await reader.click('Share');
		const [download] = await Promise.all([
			reader.page.waitForEvent('download'),
			reader.click('Download project')
		]);

		const { root, remove } = create_project();
		onTestFinished(remove);
		write_files(root, unzipSync(readFileSync(await download.path())));
		await reader.page.close();

		const app = join(root, 'untitled');
		const { dependencies } = JSON.parse(readFileSync(join(app, 'package.json'), 'utf8'));
		expect(dependencies).toEqual({ 'bits-ui': '2.22.0', clsx: expect.stringMatching(/^\d/) });

		await run_ok('npm', ['install', '--no-audit', '--no-fund'], app);
		await run_ok('npm', ['run', 'build'], app);
		await run_ok('npm', ['run', 'check'], app);

		const site = await serve_site(join(app, 'dist'));
		onTestFinished(site.close);
		await expect_served(site.url);
		await expect_served(await start_dev(app));
	}
);
