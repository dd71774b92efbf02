import type { SourceFile } from '../project/files.ts';
import { WorkerQueue } from '../worker-queue.ts';
import type { Build, InspectOptions, Inspection, Problem, Target } from './types.ts';
import type { Compiler } from './worker.ts';

const LIMIT_SECONDS = 30;

const worker = new WorkerQueue<Compiler>(
	() => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }),
	LIMIT_SECONDS
);
worker.start();

export async function build(files: SourceFile[], target: Target): Promise<Build> {
	const message = `The compiler did not load, or took more than ${LIMIT_SECONDS} seconds. Your next edit tries again.`;
	const result = await worker.ask((compiler) => compiler.build(files, target));
	const problems: Problem[] = [{ severity: 'error', message }];
	return result ?? { modules: null, problems, packages: [], async: false };
}

export function inspect(file: SourceFile, options: InspectOptions): Promise<Inspection | null> {
	return worker.ask((compiler) => compiler.inspect(file, options));
}
