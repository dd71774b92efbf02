import { defineConfig } from 'vitest/config';

export default defineConfig({
	test: {
		globalSetup: '../harness/src/fresh-build.ts',
		include: ['tests/**/*.test.{js,ts}'],
		exclude: ['**/fixtures/**', '**/.tmp/**', '**/node_modules/**'],
		testTimeout: 180_000,
		hookTimeout: 300_000
	}
});
