import axe from 'axe-core';
import { long } from 'harness/long';
import { expect, test } from 'vitest';
import { create_context, link_to, open, PHONE, text_of, url } from './driver.js';

/** The app in the frame is the user's, so only the playground around it is judged. */
async function expect_accessible(page, state) {
	await page.evaluate(`window.axe || (() => { ${axe.source} })()`);

	const findings = await page.evaluate(async () => {
		await Promise.allSettled(
			document
				.getAnimations()
				.filter((a) => a instanceof CSSTransition)
				.map((a) => a.finished)
		);
		const { violations } = await window.axe.run({ iframes: false, resultTypes: ['violations'] });
		const overflow = document.body.scrollWidth > document.body.clientWidth;

		return violations
			.filter(({ impact }) => impact === 'serious' || impact === 'critical')
			.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))
			.concat(overflow ? ['the page is wider than the screen'] : []);
	});

	expect.soft(findings, state).toEqual([]);
}

test.each([
	['a desktop', 'light', {}],
	['a desktop', 'dark', {}],
	['a phone', 'light', PHONE]
])('axe finds nothing serious on %s, %s', { timeout: 240_000 }, async (_, colorScheme, device) => {
	const playground = await open(
		'#example/exports',
		await create_context({ ...device, colorScheme })
	);
	const { page, output } = playground;
	const show = (side) => device.isMobile && playground.click(side);

	await text_of(playground.result).toContain('holiday.zip');
	await playground.click('Kit.svelte');
	await expect_accessible(page, 'the editor');

	await show('Output');
	for (const [tab, text] of Object.entries({ 'Client JS': 'import', AST: 'Root' })) {
		await playground.tab(tab);
		await text_of(output).toContain(text);
		await expect_accessible(page, tab);
	}

	await playground.tab('Result');
	await playground.tab('Console');
	await show('Code');
	await playground.click('App.svelte');
	await playground.write('<script>console.log(1); console.warn(2); null.x;</script><img>');
	await text_of(playground.problems).toContain('TypeError');
	await playground.click('Add a file');
	await playground.name_file('no good');
	await expect_accessible(page, 'problems');

	for (const dialog of ['Examples', 'Drafts', 'Share']) {
		await playground.click(dialog);
		await expect_accessible(page, dialog);
		await page.keyboard.press('Escape');
	}

	await page.goto(url + (await link_to('shared')));
	await page.getByText('is kept under Drafts').waitFor();
	await show('Output');
	await expect_accessible(page, 'a link');

	await page.goto(`${url}#docs/playground`);
	await page.getByRole('article').waitFor();
	await expect_accessible(page, 'the manual');
});

test('the theme follows the system until it is chosen, and reaches the result', async () => {
	const playground = await open('#new', await create_context({ colorScheme: 'dark' }));
	const { page, result } = playground;
	const background = () => getComputedStyle(document.documentElement).backgroundColor;
	const colours = async () => [await page.evaluate(background), await result.evaluate(background)];

	await expect.poll(colours).toEqual(['rgb(22, 24, 29)', 'rgb(22, 24, 29)']);
	await playground.click('Use the light theme');
	await expect.poll(colours).toEqual(['rgb(255, 255, 255)', 'rgb(255, 255, 255)']);
	await playground.reload();
	await expect.poll(colours).toEqual(['rgb(255, 255, 255)', 'rgb(255, 255, 255)']);
});

test('the keyboard alone picks an example, edits it, leaves the editor and reads the output', async () => {
	const playground = await open('#new');
	const { page, editor } = playground;
	const { keyboard } = page;

	async function tab_to(locator) {
		for (let presses = 0; presses < 30; presses += 1) {
			if (await locator.evaluate((node) => node === document.activeElement)) return;
			await keyboard.press('Tab');
		}
		throw new Error(`Tab does not reach ${locator}`);
	}

	await tab_to(page.getByRole('button', { name: 'Examples' }));
	await keyboard.press('Enter');
	await tab_to(page.getByRole('link', { name: 'Choose by name' }));
	await keyboard.press('Enter');
	await text_of(editor).toContain('Field notes');

	await tab_to(editor);
	await keyboard.press('ControlOrMeta+a');
	await keyboard.type('typed');
	await keyboard.press('Escape');

	const splitter = page.getByRole('separator', { name: 'Width of the editor' });
	await tab_to(splitter);
	await keyboard.press('ArrowRight');
	expect(await splitter.getAttribute('aria-valuenow')).toBe('57');

	await tab_to(page.getByRole('tab', { name: 'Result' }));
	await keyboard.press('ArrowRight');
	await text_of(page.locator('[role=tab]:focus')).toBe('Client JS');
	await text_of(playground.output).toContain("'typed'");
});

test('a phone shows one side at a time, and an error leads back to the code', async () => {
	const playground = await open('', await create_context(PHONE));
	const { editor, frame, result, output } = playground;

	await playground.click('Output');
	await result.getByRole('checkbox').tap();
	await text_of(result).toContain('€400');
	expect(await editor.isVisible()).toBe(false);

	await playground.click('Code');
	await playground.write('\n{#if');
	expect(await frame.isVisible()).toBe(false);

	await playground.click('Output');
	await output.getByRole('button', { name: 'App.svelte:2' }).tap();
	expect(await editor.isVisible()).toBe(true);
});

test.runIf(long)(
	'the focus has a place after Next, "Open in the editor" and "Run this code"',
	async () => {
		const playground = await open();
		const { page } = playground;

		await playground.follow('Next');
		await text_of(page.getByRole('region', { name: 'Guide' })).toContain('2 of');
		await text_of(page.locator(':focus')).toBe('Next');

		await page.goto(`${url}#docs/playground`);
		await playground.follow('Open in the editor');
		await text_of(page.locator('.cm-content:focus')).toContain('people');

		await page.goto(url + (await link_to('shared')));
		await playground.click('Run this code');
		await text_of(page.locator(':focus')).toBe('Result');
	}
);

test.runIf(long)('a dialog outlasts a drag out of it, and closes on Back', async () => {
	const playground = await open('#docs');
	const { page, dialog } = playground;
	await playground.follow('New');
	await playground.click('Share');

	await page.getByLabel('Title').hover();
	await page.mouse.down();
	await page.mouse.move(5, 500);
	await page.mouse.up();
	expect(await dialog.isVisible()).toBe(true);

	await page.goBack();
	await expect.poll(() => dialog.count()).toBe(0);
});

test('at 320 px a link says where to run it, and a long name does not widen the page', async () => {
	const name = `${'W'.repeat(90)}.svelte`;
	const context = await create_context({ ...PHONE, viewport: { width: 320, height: 600 } });
	const playground = await open(await link_to({ 'App.svelte': 'ran', [name]: '' }), context);
	const width = () =>
		playground.page.evaluate(() => Math.max(innerWidth, document.body.scrollWidth));

	await playground.click(name);
	await playground.click('Run it');
	await text_of(playground.result).toBe('ran');
	await text_of(playground.details).toContain('defines no templates');
	expect(await width()).toBe(320);

	await playground.tab('Client JS');
	await text_of(playground.output).toContain('Production build');
	expect(await width()).toBe(320);
});
