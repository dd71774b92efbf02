import { test } from 'vitest';
import { read_samples, run_sample } from '../runner/index.js';

for (const sample of read_samples()) test(sample.name, () => run_sample(sample));
