import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { use_page } from '../css/browser.js';
import { fork, stock } from '../runner/svelte.js';
import { bundle } from './bundle.js';

const get_page = use_page();
const MAIN = fileURLToPath(new URL('fixtures/main.js', import.meta.url));
const WAIT = { timeout: 30_000 };

describe.for([
	{ name: 'development', svelte: fork, dev: true },
	{ name: 'production', svelte: fork, dev: false },
	{ name: 'an app on stock Svelte', svelte: stock, dev: false }
])('$name', ({ svelte, dev }) => {
	let page, app, problems;

	beforeAll(async () => {
		app = await bundle(MAIN, { svelte, dev });

		const runtime = app.inputs.filter((path) => path.endsWith('internal/client/index.js'));
		expect(runtime.map((path) => resolve(path))).toEqual([
			resolve(svelte.root, 'src/internal/client/index.js')
		]);
	});

	beforeEach(async () => {
		page = get_page();
		problems = [];
		page.on('pageerror', (error) => problems.push(error.message));
		page.on('console', (message) => problems.push(message.text()));
		await page.goto('about:blank');
		await page.addScriptTag({ content: app.code });
	});

	afterEach(async () => {
		await page.removeAllListeners('pageerror');
		await page.removeAllListeners('console');
		expect(problems).toEqual([]);
	});

	const style = (id, name) =>
		page.$eval(id, (node, name) => getComputedStyle(node).getPropertyValue(name), name);

	test('a box follows the pointer while it is held', async () => {
		expect(await style('#box', 'cursor')).toBe('grab');

		await page.mouse.move(360, 60);
		await page.mouse.down();
		await page.mouse.move(560, 160, { steps: 5 });
		expect(await style('#box', 'cursor')).toBe('grabbing');

		await page.mouse.up();
		await page.mouse.move(400, 400);
		expect(await page.locator('#box').boundingBox()).toMatchObject({ x: 550, y: 150 });
		expect(await style('#box', 'cursor')).toBe('grab');
	});

	test('a long press takes the duration that it has now', async () => {
		await page.click('#press', { delay: 200 });
		expect(await page.textContent('#press')).toBe('0');

		await page.click('#shorten');
		await page.hover('#press');
		await page.mouse.down();
		await expect.poll(() => page.textContent('#press'), WAIT).toBe('1');
		await page.mouse.up();
	});

	test('two actions share an element whose class and style change', async () => {
		const own_classes = () =>
			page.$eval('#both', ({ classList }) =>
				[...classList].filter((x) => !x.startsWith('svelte-')).sort()
			);

		await expect.poll(() => style('#both', 'order'), WAIT).toBe('100');
		expect(await own_classes()).toEqual(['small', 'tinted']);
		expect(await style('#both', 'background-color')).toBe('rgb(1, 1, 1)');

		const at_next_frame = await page.evaluate(async () => {
			document.querySelector('#grow').click();
			await new Promise(requestAnimationFrame);
			const node = document.querySelector('#both');
			return [node.matches('.large.tinted'), getComputedStyle(node).backgroundColor];
		});
		expect(at_next_frame).toEqual([true, 'rgb(2, 2, 2)']);

		await expect.poll(own_classes, WAIT).toEqual(['large', 'tinted', 'wide']);
		expect(await style('#both', 'font-weight')).toBe('900');

		await page.click('#end');
		expect(await page.$eval('#both', ({ className, style }) => [className, style.cssText])).toEqual(
			['large', 'width: 200px; background-color: rgb(9, 9, 9);']
		);
	});

	test('10,000 starts and ends leave no listener, observer or subscription', async () => {
		const { during, after, html, observers } = await page.evaluate(() => {
			const live = { listeners: 0, attributes: 0, sizes: 0, subscriptions: 0 };

			function count(key, { prototype }, start, end) {
				for (const [name, change] of [
					[start, 1],
					[end, -1]
				]) {
					const original = prototype[name];
					prototype[name] = function (...args) {
						live[key] += change;
						return original.apply(this, args);
					};
				}
			}
			count('listeners', EventTarget, 'addEventListener', 'removeEventListener');
			count('sizes', ResizeObserver, 'observe', 'unobserve');

			const { observe, disconnect } = MutationObserver.prototype;
			const observers = new Set();
			MutationObserver.prototype.observe = function (node, options) {
				observers.add(this);
				live.attributes = options.attributeFilter.length;
				observe.call(this, node, options);
			};
			MutationObserver.prototype.disconnect = function () {
				live.attributes = 0;
				disconnect.call(this);
			};

			const store = {
				subscribe(run) {
					live.subscriptions++;
					run(1);
					return () => live.subscriptions--;
				}
			};

			const node = document.createElement('div');
			let during;

			for (let i = 0; i < 10_000; i += 1) {
				const { destroy } = window.everything(node, { store });
				window.flushSync();
				during = { ...live };
				destroy();
			}
			return {
				during,
				after: live,
				observers: observers.size,
				html: node.outerHTML + document.head.querySelectorAll('meta').length
			};
		});

		expect(during).toEqual({ listeners: 8, attributes: 3, sizes: 1, subscriptions: 1 });
		expect(after).toEqual({ listeners: 0, attributes: 0, sizes: 0, subscriptions: 0 });
		expect(observers).toBe(1);
		expect(html).toBe('<div></div>0');
	});
});
