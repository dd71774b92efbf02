import { defineConfig } from 'vitest/config';

export default defineConfig({
	test: { dir: 'tests', globalSetup: '../packages/harness/src/fresh-build.ts' }
});
