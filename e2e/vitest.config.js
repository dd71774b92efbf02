import { defineConfig } from 'vitest/config';

export default defineConfig({
	test: {
		dir: 'tests',
		globalSetup: ['../packages/harness/src/fresh-build.ts', 'src/setup.ts'],
		maxWorkers: 2,
		testTimeout: 300_000,
		hookTimeout: 300_000,
		// Removing the installed projects takes a while.
		teardownTimeout: 120_000,
		expect: { poll: { timeout: 30_000 } }
	}
});
