import type { Remote } from 'comlink';
import { connect } from '../connect.ts';
import type { SourceFile } from '../project/files.ts';
import type { Build, InspectOptions, Inspection, Problem, Target } from './types.ts';
import type { Compiler } from './worker.ts';

/** A job that takes longer is given up, or it would hold up every later one. */
const LIMIT_SECONDS = 30;

function start(): { worker: Worker; loaded: Promise<{ remote: Remote<Compiler> } | null> } {
	const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
	return { worker, loaded: connect<Compiler>(worker) };
}

let current = start();
let queue: Promise<unknown> = Promise.resolve();

/** Jobs take turns, so that the time limit stops only the one at fault. */
function ask<T>(job: (compiler: Remote<Compiler>) => Promise<T>): Promise<T | null> {
	const answer = queue.then(async () => {
		const loaded = await current.loaded;

		try {
			if (loaded) return await within_limit(job(loaded.remote));
		} catch {
			current.worker.terminate();
		}

		current = start();
		return null;
	});

	queue = answer;
	return answer;
}

function within_limit<T>(work: Promise<T>): Promise<T> {
	return new Promise((resolve, reject) => {
		const timer = setTimeout(reject, LIMIT_SECONDS * 1000);
		work.then(resolve, reject).finally(() => clearTimeout(timer));
	});
}

export async function build(files: SourceFile[], target: Target): Promise<Build> {
	const message = `The compiler did not load, or took more than ${LIMIT_SECONDS} seconds. Your next edit tries again.`;
	const result = await ask((compiler) => compiler.build(files, target));
	const problems: Problem[] = [{ severity: 'error', message }];
	return result ?? { modules: null, problems, packages: [], async: false };
}

export function inspect(file: SourceFile, options: InspectOptions): Promise<Inspection | null> {
	return ask((compiler) => compiler.inspect(file, options));
}
