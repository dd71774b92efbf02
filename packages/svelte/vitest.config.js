import { defineConfig } from 'vitest/config';

export default defineConfig({
	// The build writes these. Watching them would start another build in the middle of it.
	server: {
		watch: {
			ignored: [
				/\/svelte\/(src|compiler)\/.*\.js$/,
				/\/src\/compiler\/(errors|warnings|target-code)\.ts$/
			]
		}
	},
	test: {
		globalSetup: '../harness/src/fresh-build.ts',
		// No test imports the sources, so the watch mode would not know that they matter.
		forceRerunTriggers: ['**/src/{compiler,upstream}/**/*.ts', '**/messages/*.md', '**/samples/**'],
		include: ['tests/**/test.{js,ts}', 'tests/**/*.test.{js,ts}'],
		exclude: ['**/node_modules/**', '**/.tmp/**', '**/samples/**'],
		testTimeout: 120_000,
		hookTimeout: 120_000,
		// The built compiler runs as users get it. Through Vite it would be transformed and slower.
		server: { deps: { external: [/\/src\/compiler\/index\.js$/] } }
	}
});
