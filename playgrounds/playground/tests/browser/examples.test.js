import { expect, test } from 'vitest';
import { read_examples } from '../../plugins/examples.ts';
import { open, text_of } from './driver.js';

const examples = read_examples();

const style_of = (locator, name) =>
	locator.evaluate((element, name) => getComputedStyle(element)[name], name);
const colour = (locator) => style_of(locator, 'color');

/** For each example: some of its server HTML, and a use of the idea that it shows. */
const CHECKS = {
	'duplicate-markup': {
		html: '€40</strong>',
		async use({ result }) {
			await text_of(result.locator('strong')).toBe('€0 €12 €40');
			await result.getByRole('checkbox').check();
			await text_of(result.locator('strong')).toBe('€0 €120 €400');
		}
	},

	'slots-and-styles': {
		html: 'Watch out',
		async use({ result }) {
			await text_of(result.locator('aside > p:first-child')).toBe('Note Watch out');
			expect(await colour(result.getByText('Note'))).toBe('rgb(255, 99, 71)');
			expect(await colour(result.getByText('belongs to the host'))).toBe(await colour(result));
			expect(await colour(result.getByText('So does this one'))).toBe(await colour(result));
		}
	},

	'dynamic-this': {
		html: '<h2>Field notes</h2>',
		async use({ result }) {
			await text_of(result.locator('blockquote')).toBe('“Stand still and wait.”');
			await result.getByRole('combobox').selectOption('heading');
			await text_of(result.locator('h2, blockquote')).toBe('Field notes Stand still and wait.');
		}
	},

	'recursive-tree': {
		html: 'Chart.svelte',
		async use({ result }) {
			await text_of(result).toBe(
				'▾ my-app ▾ src ▾ lib api.js Chart.svelte App.svelte package.json'
			);
			await result.getByRole('button', { name: 'lib' }).click();
			await text_of(result).toBe('▾ my-app ▾ src ▸ lib App.svelte package.json');
		}
	},

	'table-cells': {
		html: 'Total: €8',
		async use({ result }) {
			await result.getByRole('row', { name: 'Teapot' }).getByRole('button').click();
			await text_of(result).toContain('Teapot, €25 1 in the cart Total: €33');
		}
	},

	'form-field': {
		html: 'value="Ada"',
		async use({ result }) {
			await result.getByLabel('Name').fill('Grace');
			await result.getByLabel('Email').fill('grace@example.com');
			await text_of(result.locator('p')).toBe('We will write to Grace at grace@example.com');
			expect(await result.getByLabel('Email').getAttribute('type')).toBe('email');
		}
	},

	isolated: {
		html: '0.0 s',
		async use(playground) {
			const { result, details } = playground;
			await text_of(result).toMatch(/Runner 1: (?!0\.0)/);
			await result.getByRole('button', { name: 'Add' }).click();
			await result.getByRole('button', { name: 'Remove' }).click();
			await playground.tab('Console');
			await text_of(details).toMatch(/1 started.*2 started.*2 stopped/);
		}
	},

	exports: {
		html: 'Uploading',
		async use({ result }) {
			await result.getByRole('button').click({ clickCount: 2 });
			await text_of(result).toContain('Done Sent: 100%');
			expect(await colour(result.locator('span'))).toBe('rgb(255, 255, 255)');
		}
	},

	'animated-list': {
		html: '4. Barbara',
		async use({ result }) {
			// An animation may be over before we look, so each is noted as it starts.
			await result.getByRole('list').evaluate((list) => {
				for (const item of list.children) {
					item.animate = (...args) => {
						item.dataset.moved = '';
						return Element.prototype.animate.apply(item, args);
					};
				}
			});

			await result.getByRole('button', { name: 'Edsger' }).click();
			await text_of(result).toBe('1. Edsger 2. Ada 3. Grace 4. Barbara');
			await text_of(result.locator('[data-moved]')).toBe('1. Edsger 2. Ada 3. Grace');
		}
	},

	'press-effect': {
		html: 'Hold me',
		async use({ page: { mouse, keyboard }, result }) {
			const [big, counter] = ['Hold me', 'Clicks'].map((text) => result.getByText(text));
			const background = (button) => expect.poll(() => style_of(button, 'backgroundColor'));
			const gold = 'rgb(255, 215, 0)';

			await big.hover();
			await mouse.down();
			await background(big).toBe(gold);
			expect(await style_of(big, 'fontSize')).toBe('24px');

			// The window sees a release away from the button.
			await result.hover({ position: { x: 2, y: 2 } });
			await mouse.up();
			await background(big).not.toBe(gold);

			await counter.hover();
			await mouse.down();
			await background(counter).toBe('rgb(255, 192, 203)');
			await mouse.up();
			await text_of(counter).toBe('Clicks: 1');

			await keyboard.down(' ');
			await background(counter).toBe('rgb(255, 192, 203)');
			await keyboard.up(' ');
			await background(counter).not.toBe('rgb(255, 192, 203)');
		}
	},

	'pannable-box': {
		html: 'Drag me',
		async use({ page: { mouse }, result }) {
			const box = result.getByText('Drag me');
			await box.hover();
			const { x, y } = await box.boundingBox();

			await mouse.move(x + 20, y + 20);
			await mouse.down();
			await mouse.move(x + 170, y + 60, { steps: 3 });
			await text_of(result.locator('p')).toBe('Moved by 150, 40');
			expect(await style_of(box, 'cursor')).toBe('grabbing');

			await mouse.up();
			await mouse.move(x + 200, y + 80);
			await expect.poll(() => style_of(box, 'cursor')).toBe('grab');
			expect(await box.boundingBox()).toMatchObject({ x: x + 150, y: y + 40 });

			await box.press('ArrowLeft');
			await text_of(result.locator('p')).toBe('Moved by 140, 40');
		}
	},

	dialog: {
		html: 'Drafts: 3',
		async use(playground) {
			const { result, details } = playground;
			const dialog = result.locator('dialog:modal');

			await result.getByRole('button', { name: 'Delete a draft' }).click();
			await text_of(dialog).toMatch(/your 3 drafts.*Cancel \([1-5]\d\)/);
			await dialog.getByRole('button', { name: 'Delete' }).click();
			await text_of(result).toBe('Drafts: 2 Delete a draft');

			await playground.tab('Console');
			await text_of(details).toContain('cleaned up');
		}
	}
};

test.each(examples)('$slug works on the client and on the server', async ({ slug }) => {
	const playground = await open(`#example/${slug}`);
	await CHECKS[slug].use(playground);

	await playground.tab('Server HTML');
	await text_of(playground.output).toContain(CHECKS[slug].html);

	await playground.tab('Console');
	await text_of(playground.page.locator('.report:is(.error, .warning)')).toBe('');
});

test('a newcomer starts at the first example, and Next leads through all of them', async () => {
	const playground = await open();
	const guide = playground.page.getByRole('region', { name: 'Guide' });

	for (const [i, { title }] of examples.entries()) {
		if (i > 0) await playground.follow('Next');
		await text_of(guide).toContain(`${title} ${i + 1} of ${Object.keys(CHECKS).length}`);
	}

	await playground.click('Examples');
	await playground.follow('A recursive tree');
	await text_of(playground.files).toBe('App.svelte files.js');
	expect(await playground.dialog.count()).toBe(0);
});
