import { defineConfig } from 'vitest/config';

export default defineConfig({
	test: {
		globalSetup: '../harness/src/fresh-build.ts',
		include: ['tests/*.test.js'],
		// Each file runs test runners of its own.
		fileParallelism: false,
		testTimeout: 300_000,
		hookTimeout: 600_000
	}
});
