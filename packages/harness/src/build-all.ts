import { build_stale_packages } from './build.ts';

try {
	await build_stale_packages();
} catch (error) {
	console.error((error as Error).message);
	process.exitCode = 1;
}
