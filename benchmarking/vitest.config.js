import { defineConfig } from 'vitest/config';

export default defineConfig({
	test: { globalSetup: '../packages/harness/src/fresh-build.ts' }
});
