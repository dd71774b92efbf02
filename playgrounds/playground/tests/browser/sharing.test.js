import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { long } from 'harness/long';
import { expect, test } from 'vitest';
import { frozen } from '../frozen.js';
import { create_context, link_to, open, run, text_of, url } from './driver.js';

async function expect_whole(playground, { title, files }) {
	await expect.poll(() => playground.page.title()).toContain(title);
	await text_of(playground.files).toBe(files.map((file) => file.name).join(' '));

	for (const { name, source } of files) {
		await playground.click(name);
		await expect.poll(() => playground.source()).toBe(source);
	}
}

async function open_with_draft(source) {
	const playground = await open('#new');
	await playground.write(source);
	await text_of(playground.result).toBe(source);
	return playground;
}

test.each(frozen('links'))(
	'the frozen link $name opens and runs',
	async ({ fragment, expected }) => {
		const playground = await open(`#${fragment}`);
		await expect_whole(playground, expected);
		await playground.click('Run this code');
		await text_of(playground.result).toMatch(/^(Hello world!|Grüße 🧮 .* 計数 0)$/);
	}
);

test.each(frozen('drafts'))('the frozen draft $name opens', async ({ key, value, expected }) => {
	const origins = [{ origin: new URL(url).origin, localStorage: [{ name: key, value }] }];
	const playground = await open('', await create_context({ storageState: { origins } }));

	await expect_whole(playground, expected);
	expect(await playground.page.getByText('Run this code').count()).toBe(expected.trusted ? 0 : 1);
});

test('a copied link carries every file to another browser, and so does a download', async () => {
	const context = await create_context({ permissions: ['clipboard-read', 'clipboard-write'] });
	const sources = { 'App.svelte': '<p>é</p>', 'a.js': '// a' };
	const playground = await run(sources, context);
	const { page } = playground;

	await playground.click('Share');
	await page.getByLabel('Title').fill('Mine');
	await playground.click('Copy link');
	await text_of(playground.dialog).toContain('Copied.');
	const link = await page.evaluate(() => navigator.clipboard.readText());

	await page.getByLabel('Title').fill('Another title');
	await page.keyboard.press('Tab');
	const selected = (field) => field.value.slice(field.selectionStart, field.selectionEnd);
	await expect.poll(() => page.getByLabel('Link').inputValue()).not.toBe(link);
	expect(await page.getByLabel('Link').evaluate(selected)).toContain('#v1.');

	const files = Object.entries(sources).map(([name, source]) => ({ name, source }));
	await expect_whole(await open(new URL(link).hash), { title: 'Mine', files });

	const [download] = await Promise.all([
		page.waitForEvent('download'),
		playground.click('Download files')
	]);
	// The byte after the version in the first entry of the directory names the system: Unix.
	const zip = readFileSync(await download.path());
	expect(zip[zip.indexOf('PK\x01\x02') + 5]).toBe(3);

	const unzipped = Object.entries(unzipSync(zip));
	expect(unzipped.map(([name, bytes]) => ({ name, source: strFromU8(bytes) }))).toEqual(files);
});

test('code from a link waits for a click, in every tab and after an edit and a reload', async () => {
	const playground = await open(await link_to('ran'));
	const { page, output } = playground;

	await playground.write('<svelte:template name="Ran">ran</svelte:template><Ran />');
	await playground.reload();
	await playground.tab('Server HTML');
	await text_of(playground.details).toContain('Ran');
	await text_of(output).toContain('came from a link');
	expect(page.frames().length).toBe(1);

	await playground.tab('Result');
	await playground.click('Run this code');
	await text_of(playground.result).toBe('ran');

	await page.goto(url + (await link_to('another')));
	await text_of(output).toContain('came from a link');
	expect(await page.locator('iframe').count()).toBe(0);
});

test('the draft survives a reload, and opens at the bare address', async () => {
	const playground = await open_with_draft('mine');
	await playground.reload();
	await text_of(playground.result).toBe('mine');
	await text_of((await open('', playground.page.context())).result).toBe('mine');
});

test('an example or a link leaves three ways back to the draft, even once edited', async () => {
	const playground = await open_with_draft('mine');
	const { page, result } = playground;

	await page.goto(`${url}#example/form-field`);
	await playground.click('Back to it');
	await text_of(result).toBe('mine');

	await page.goto(url + (await link_to('theirs')));
	await text_of(playground.editor).toBe('theirs');
	await playground.write('theirs, edited');
	await page.goBack();
	await text_of(result).toBe('mine');

	await page.goto(`${url}#example/form-field`);
	await text_of(playground.editor).toContain('Field');
	await playground.write('the example, edited');
	await playground.reload();
	await playground.click('Drafts');
	await text_of(playground.dialog.locator('strong')).toBe('A bound form field Test Untitled');
	await playground.follow('Untitled');
	await text_of(result).toBe('mine');
});

const saved = ({ page }) => expect.poll(() => page.getByText('Saved', { exact: true }).count());

async function delete_draft(playground, title) {
	await playground.click('Drafts');
	await playground.click(`Delete ${title}`);
	await playground.click('Delete');
	await playground.click('Close');
}

test.runIf(long)(
	'a draft is renamed in the list, and once deleted it is closed, also behind the manual',
	async () => {
		const playground = await open_with_draft('mine');
		await playground.click('Drafts');
		await playground.click('Rename Untitled');
		await playground.page.keyboard.type('Named\n');
		await playground.click('Close');
		await text_of(playground.page.getByRole('banner')).toContain('Named Saved');

		await delete_draft(playground, 'Named');
		await text_of(playground.result).toBe('Hello world!');

		await playground.write('left');
		await playground.follow('New');
		await text_of(playground.page.getByRole('status')).toContain('is kept under Drafts');
		await delete_draft(playground, 'Untitled');
		await text_of(playground.page.getByRole('status')).toBe('');

		await playground.write('second');
		await playground.follow('Docs');
		await delete_draft(playground, 'Untitled');
		await playground.follow('Editor');
		await text_of(playground.result).toContain('€40');
		await saved(playground).toBe(0);
	}
);

test("a tab follows another's edits to its draft, and says so when that deletes it", async () => {
	const first = await open_with_draft('start');
	const second = await open('', first.page.context());
	await text_of(second.result).toBe('start');
	await second.write('second');
	await text_of(first.editor).toBe('second');
	await first.editor.press('ControlOrMeta+z');
	await text_of(second.editor).toBe('start');
	expect(second.page.url()).toBe(first.page.url());

	await delete_draft(second, 'Untitled');
	await text_of(first.page.getByRole('alert')).toContain('was deleted in another tab');
	await saved(first).toBe(0);
	await first.click('Save it again');
	await saved(first).toBe(1);
	await first.reload();
	await text_of(first.result).toBe('start');
});

test.runIf(long)('an edit that crosses that of another tab makes a copy, and says so', async () => {
	const playground = await open_with_draft('start');

	// A page gets no event for its own write, so this one is news to the playground.
	await playground.page.evaluate(() => {
		const key = `svelte-template-playground/${location.hash.slice(1)}`;
		localStorage[key] = JSON.stringify({ ...JSON.parse(localStorage[key]), updated: 1 });
	});

	await playground.write('mine');
	await text_of(playground.page.getByRole('status')).toContain('Yours is now “Untitled (copy)”');
	await playground.click('Drafts');
	await text_of(playground.dialog.locator('strong')).toBe('Untitled (copy) Untitled');
});

test('a draft whose page did not close opens without running', async () => {
	const { page } = await open_with_draft('mine');
	const storageState = await page.context().storageState();

	const playground = await open('', await create_context({ storageState }));
	await text_of(playground.output).toContain('The page froze or was killed');
	await playground.write('mended');
	expect(playground.page.frames().length).toBe(1);

	await playground.click('Run this code');
	await text_of(playground.result).toBe('mended');
	await playground.reload();
	await text_of(playground.result).toBe('mended');
});

test.each([
	['This link is damaged', frozen('links')[0].fragment.slice(0, -9)],
	['This link is too large', 'v1.'.padEnd(100_001, 'A')],
	['format 99, from a later playground', 'v99.abc'],
	['a draft that cannot be read in this browser', 'draft/elsewhere']
])('a bad link gets a message and harms no draft: %s', async (message, fragment) => {
	const { page } = await open_with_draft('mine');
	const playground = await open(`#${fragment}`, page.context());

	await text_of(playground.dialog).toContain(message);
	await playground.click('Close');
	await expect.poll(() => playground.page.url()).toBe(page.url());
	await text_of(playground.result).toBe('mine');
});

test('when storage is full, the user is told, and deleting a draft makes room', async () => {
	const playground = await open_with_draft('old '.repeat(200).trim());
	await playground.page.goto(`${url}#example/form-field`);
	await text_of(playground.editor).toContain('Field');
	await playground.page.evaluate(() => {
		for (let size = 2 ** 23; size >= 1; size /= 2) {
			try {
				localStorage.setItem(`filler ${size}`, 'x'.repeat(size));
			} catch {
				// The next is half the size.
			}
		}
	});

	await playground.write('mine');
	await text_of(playground.page.getByRole('alert')).toContain('a reload would lose your changes');
	await saved(playground).toBe(0);
	await playground.follow('New');
	await text_of(playground.page.getByRole('status')).toContain('is not saved');
	await playground.click('Back to it');
	await text_of(playground.result).toBe('mine');

	await delete_draft(playground, 'Untitled');
	await saved(playground).toBe(1);
	await playground.reload();
	await text_of(playground.result).toBe('mine');
});
