// Runs samples in real browsers: those of this folder, which need a browser's CSS, windows or events,
// and in Firefox also the runtime samples about actions and expansion.
import { fileURLToPath } from 'node:url';
import { launch_chromium } from 'harness/chromium';
import { launch_firefox } from 'harness/firefox';
import { share } from 'harness/long';
import { afterAll, beforeAll, describe, test } from 'vitest';
import { sample_runner } from '../runner/browser/index.js';
import { read_config, read_samples, run_sample } from '../runner/index.js';

const own_samples = read_samples(fileURLToPath(new URL('samples', import.meta.url)));

const runtime_samples = read_samples().filter(
	(sample) => /\b(action|expand)\b/.test(sample.name) || read_config(sample).expanded
);

// Each mode runs in development and production, and one of those two has `experimental.async`.
const variants = ({ dev, async, expand }, config) => expand && async === (config.async ?? dev);

describe.for([
	{ name: 'Chromium', launch: launch_chromium, samples: own_samples },
	{
		name: 'Firefox',
		launch: launch_firefox,
		samples: [...own_samples, ...share(runtime_samples, 8)]
	}
])('$name', ({ launch, samples }) => {
	let program, browser;

	beforeAll(async () => {
		program = await launch();
		browser = await sample_runner(program);
	});
	afterAll(() => program?.close());

	for (const sample of samples) test(sample.name, () => run_sample(sample, { browser, variants }));
});
