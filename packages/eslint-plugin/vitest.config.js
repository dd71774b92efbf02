import { defineConfig } from 'vitest/config';

export default defineConfig({
	test: {
		globalSetup: '../harness/src/fresh-build.ts',
		testTimeout: 120_000,
		hookTimeout: 300_000,
		// Through Vite, the built compiler would be transformed and slower.
		server: { deps: { external: [/\/src\/compiler\/index\.js$/] } }
	}
});
