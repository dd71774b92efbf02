import { createRequire } from 'node:module';

export async function run(args: string[]): Promise<number> {
	// svelte-check reads `process.argv` as it loads, and exits by itself.
	process.argv.splice(2, Infinity, ...args);
	createRequire(import.meta.url)('svelte-check');
	return 0;
}
