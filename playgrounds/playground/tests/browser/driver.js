import { launch_chromium } from 'harness/chromium';
import { afterAll, afterEach, beforeAll, expect, inject } from 'vitest';
import { encode_link } from '../../src/project/link.ts';

export const url = inject('url');
export const PHONE = { viewport: { width: 375, height: 700 }, isMobile: true, hasTouch: true };

let browser;
const contexts = [];
const faults = [];

beforeAll(async () => {
	browser = await launch_chromium();
});

afterAll(() => browser.close());

// Every test also shows that the playground throws nothing, and asks for nothing but its own files.
afterEach(async () => {
	for (const context of contexts.splice(0)) await context.close();
	expect(faults.splice(0)).toEqual([]);
});

/** A browser profile of its own, with empty storage. It may ask for the site, and for `other`. */
export async function create_context(options = {}, other = url) {
	const context = await browser.newContext({ viewport: { width: 1280, height: 900 }, ...options });
	contexts.push(context);

	context.on('request', (request) => {
		const address = request.url();
		if (/^https?:/.test(address) && ![url, other].some((start) => address.startsWith(start)))
			faults.push(`requested ${address}`);
	});
	context.on('weberror', (event) => {
		const { stack = '' } = event.error();
		if (stack.includes(url)) faults.push(stack);
	});

	return context;
}

export async function open(hash = '', context) {
	const page = await (context ?? (await create_context())).newPage();
	await page.goto(url + hash);
	return new Playground(page);
}

/** Opens files as a link, and runs them. */
export async function run(files, context) {
	const playground = await open(await link_to(files), context);
	await playground.click('Run this code');
	return playground;
}

export async function link_to(sources, title = 'Test') {
	const named = typeof sources === 'string' ? { 'App.svelte': sources } : sources;
	const files = Object.entries(named).map(([name, source]) => ({ name, source }));
	return `#${await encode_link({ title, files })}`;
}

/** Asserts on the text of all that a locator matches, as soon as it is right. */
export function text_of(locator) {
	return expect.poll(async () => {
		// A frame may be replaced while it is read.
		const texts = await locator.allInnerTexts().catch(() => []);
		return texts.join(' ').replace(/\s+/g, ' ').trim();
	});
}

export const unindent = (source) => source.replace(/^[\t ]+/gm, '');

class Playground {
	constructor(page) {
		this.page = page;
		this.editor = page.getByRole('textbox', { name: /^Source of/ });
		this.frame = page.locator('iframe[title=Result]');
		this.result = this.frame.contentFrame().locator('body');
		this.output = page.getByRole('tabpanel').first();
		this.details = page.getByRole('tabpanel').last();
		this.problems = page.getByRole('log', { name: 'Problems' });
		this.files = page.getByRole('group', { name: 'Files' });
		this.dialog = page.getByRole('dialog');
	}

	click(name) {
		return this.page.getByRole('button', { name, exact: true }).first().click();
	}

	follow(name) {
		return this.page.getByRole('link', { name }).first().click();
	}

	tab(name) {
		return this.page.getByRole('tab', { name }).click();
	}

	/** Pastes over the open file. */
	async write(source) {
		await this.editor.press('ControlOrMeta+a');
		await this.editor.evaluate((editor, text) => {
			const clipboardData = new DataTransfer();
			clipboardData.setData('text/plain', text);
			editor.dispatchEvent(new ClipboardEvent('paste', { clipboardData }));
		}, source);
	}

	/** Types over the open file key by key, and leaves the indentation to the editor. */
	async type(source) {
		await this.editor.press('ControlOrMeta+a');
		await this.page.keyboard.type(unindent(source));
	}

	/** The whole source, of which the editor draws only what is in sight. */
	async saved(name = 'App.svelte') {
		const { files } = await this.page.evaluate(() =>
			JSON.parse(localStorage[`svelte-template-playground/${location.hash.slice(1)}`])
		);
		return files.find((file) => file.name === name).source;
	}

	async add_file(name) {
		await this.click('Add a file');
		await this.name_file(name);
	}

	/** From inside the page: `page.reload` can overtake the change of address that an edit makes. */
	async reload() {
		const { page } = this;
		await Promise.all([
			page.waitForEvent('load'),
			page.evaluate('setTimeout(() => location.reload())')
		]);
	}

	async source() {
		await this.editor.waitFor();
		return (await this.editor.locator('.cm-line').allTextContents()).join('\n');
	}

	async name_file(name) {
		await this.page.getByLabel('File name').fill(name);
		await this.page.keyboard.press('Enter');
	}
}
