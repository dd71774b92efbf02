import { join } from 'node:path';
import { launch_chromium } from 'harness/chromium';
import { manual_folder } from '../plugins/paths.ts';
import { build_site, serve_site } from './site.ts';

const path = join(manual_folder, 'assets/playground.png');

await build_site('.tmp/screenshot');
const site = await serve_site('.tmp/screenshot');
// An emulated scale does not reach a sandboxed frame.
const browser = await launch_chromium(['--force-device-scale-factor=2']);

try {
	const viewport = { width: 1200, height: 720 };
	const page = await browser.newPage({ viewport, deviceScaleFactor: 2 });

	await page.goto(site.url);
	await page.locator('iframe[title=Result]').waitFor();
	await page.getByRole('table').waitFor();
	await page.evaluate('document.fonts.ready');
	await page.screenshot({ path });
	console.log(`Wrote ${path}`);
} finally {
	await browser.close();
	await site.close();
}
