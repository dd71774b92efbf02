import { defineConfig } from 'vitest/config';

export default defineConfig({
	test: {
		include: ['tests/**/test.{js,ts}', 'tests/**/*.test.{js,ts}'],
		exclude: ['**/node_modules/**', '**/.tmp/**', '**/samples/**'],
		testTimeout: 120_000,
		hookTimeout: 120_000,
		// The built compiler runs as users get it. Through Vite it would be transformed and slower.
		server: { deps: { external: [/\/src\/compiler\/index\.js$/] } }
	}
});
