import { defineConfig } from 'vitest/config';
import { SVELTE2TSX } from './plugins/typescript.ts';

const shared = { testTimeout: 90_000, hookTimeout: 90_000 };

export default defineConfig({
	resolve: { alias: [SVELTE2TSX] },
	test: {
		globalSetup: '../../packages/harness/src/fresh-build.ts',
		fileParallelism: false,
		expect: { poll: { timeout: 30_000 } },
		projects: [
			{ extends: true, test: { ...shared, name: 'unit', include: ['tests/*.test.js'] } },
			{
				extends: true,
				test: {
					...shared,
					name: 'browser',
					include: ['tests/browser/*.test.js'],
					globalSetup: 'tests/browser/setup.js'
				}
			}
		]
	}
});
