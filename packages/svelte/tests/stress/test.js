import { test } from 'vitest';
import { run_sample } from '../runner/index.js';
import { read_suite } from '../helpers.js';

for (const sample of read_suite('stress')) {
	test(sample.name, () => run_sample(sample, { variants: ({ dev, expand }) => !dev && expand }));
}
