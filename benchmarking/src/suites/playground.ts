import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import { launch_chromium } from 'harness/chromium';
import { read_examples } from 'playground/examples';
import { build_site, serve_site } from 'playground/site';
import { interleave, summarize } from '../measure.ts';
import type { Comparison } from '../suite.ts';

type Page = Awaited<ReturnType<Awaited<ReturnType<typeof launch_chromium>>['newPage']>>;

const BUDGET = 200;
const RESULT = 'iframe[title=Result]';
/** The pause after each key, so that the next meets a playground at rest. */
const PAUSE = 300;

/** The time from a key press in the editor to the first paint of the result that shows it. */
export default async function playground(): Promise<Comparison[]> {
	const folder = fileURLToPath(new URL('../../.tmp/playground', import.meta.url));
	await build_site(folder);

	const site = await serve_site(folder);
	const browser = await launch_chromium();
	const comparisons: Comparison[] = [];

	try {
		for (const { slug, title } of read_examples()) {
			const page = await browser.newPage();
			await page.goto(`${site.url}#example/${slug}`);
			await page.locator(RESULT).waitFor();
			await page.getByRole('textbox').press('ControlOrMeta+End');

			let typed = '';
			const { edit } = await interleave(
				{ edit: () => press(page, (typed += 'z')) },
				{ rounds: 11 }
			);
			await page.close();

			comparisons.push({
				work: `Show an edit to “${title}”`,
				against: 'the budget',
				unit: 'ms',
				subject: edit,
				baseline: summarize([BUDGET]),
				target: 1
			});
		}
	} finally {
		await browser.close();
		await site.close();
	}

	return comparisons;
}

/** Types the last letter of `text`, and checks that the result then ends with all of it. */
async function press(page: Page, text: string): Promise<number> {
	await page.waitForTimeout(PAUSE);

	// A frame gets its title when it replaces the last. The second callback follows the paint.
	const watch = await page.evaluateHandle(() => ({
		elapsed: new Promise<number>((resolve) => {
			let start = 0;
			addEventListener('keydown', (event) => (start = event.timeStamp), { once: true });

			new MutationObserver((_, observer) => {
				observer.disconnect();
				requestAnimationFrame(() =>
					requestAnimationFrame(() => resolve(performance.now() - start))
				);
			}).observe(document.querySelector('.frames')!, { subtree: true, attributeFilter: ['title'] });
		})
	}));

	await page.keyboard.press(text.at(-1)!);
	const elapsed = await watch.evaluate(({ elapsed }) => elapsed);

	const shown = await page.frameLocator(RESULT).locator('body').innerText();
	assert.ok(shown.endsWith(text), `The result should end with "${text}", but is "${shown}"`);
	return elapsed;
}
