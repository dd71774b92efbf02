import { defineConfig } from 'vitest/config';

export default defineConfig({
	test: { include: ['tests/*.test.js'], fileParallelism: false, testTimeout: 90_000 }
});
