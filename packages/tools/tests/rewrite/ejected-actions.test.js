import { fileURLToPath } from 'node:url';
import { launch_chromium } from 'harness/chromium';
import { afterAll, beforeAll, test } from 'vitest';
import { sample_runner } from '../../../svelte/tests/runner/browser/index.js';
import { read_samples, run_sample, stock } from '../../../svelte/tests/runner/index.js';
import { ejected } from './support.js';

const folder = fileURLToPath(new URL('../../../svelte/tests/actions/samples', import.meta.url));
let chromium, browser;

beforeAll(async () => {
	chromium = await launch_chromium();
	browser = await sample_runner(chromium);
});
afterAll(() => chromium?.close());

test.each(read_samples(folder))(
	'$name passes in Chromium on stock Svelte once ejected',
	(sample) => {
		const files = ejected(sample.files, { runes: true });
		const variants = ({ mode, dev, async }) => mode === 'runes' && !dev && !async;
		return run_sample({ ...sample, files }, { svelte: stock, browser, variants });
	}
);
