import { readdirSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { GCProfiler, getHeapStatistics } from 'node:v8';
import { run_ok } from 'harness/project';

/** The milliseconds that a new Node process takes to run `work`, after `setup`. */
async function time_in_new_process(setup: string, work: string): Promise<number> {
	const script = `
		${setup}
		const start = performance.now();
		${work}
		console.log(performance.now() - start);`;
	const here = fileURLToPath(new URL('.', import.meta.url));
	const { stdout } = await run_ok(process.execPath, ['--input-type=module', '-e', script], here);
	return Number.parseFloat(stdout);
}

export function cold_load(how: 'import' | 'require', specifier: string): Promise<number> {
	return time_in_new_process(
		`import { createRequire } from 'node:module';
		const require = createRequire(import.meta.url);`,
		`await ${how}(${JSON.stringify(specifier)});`
	);
}

/** All the heap that `work` allocates. Unlike the peak, it does not depend on when V8 collects. */
export function allocated_bytes(work: () => unknown): number {
	const profiler = new GCProfiler();
	profiler.start();
	const before = getHeapStatistics().used_heap_size;
	work();
	const after = getHeapStatistics().used_heap_size;

	return profiler
		.stop()
		.statistics.map(
			({ beforeGC, afterGC }) =>
				beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize
		)
		.reduce((sum, freed) => sum + freed, after - before);
}

/** The size of the JavaScript that a Svelte package ships, less its compiler. */
export function runtime_bytes(name: string): number {
	const source = join(
		dirname(createRequire(import.meta.url).resolve(`${name}/package.json`)),
		'src'
	);
	return readdirSync(source, { recursive: true, encoding: 'utf8' })
		.filter((path) => path.endsWith('.js') && !path.startsWith(`compiler${sep}`))
		.reduce((sum, path) => sum + statSync(join(source, path)).size, 0);
}
