import { share } from 'harness/long';
import { test } from 'vitest';
import { run_sample } from '../runner/index.js';
import { read_suite } from '../helpers.js';

for (const sample of share(read_suite('stress'), 4)) {
	test(sample.name, () => run_sample(sample, { variants: ({ dev, expand }) => !dev && expand }));
}
