import { wrap, type Remote } from 'comlink';
import type { SourceFile } from '../project/files.ts';
import type { Build, InspectOptions, Inspection, Target } from './types.ts';
import type { Compiler } from './worker.ts';

/** A job that takes longer is given up, or it would hold up every later one. */
const LIMIT_SECONDS = 30;

/** Resolves to `null` if the worker did not load. */
function start(): { worker: Worker; loaded: Promise<{ remote: Remote<Compiler> } | null> } {
	const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
	const remote = wrap<Compiler>(worker);

	return {
		worker,
		loaded: new Promise((resolve) => {
			worker.onerror = () => resolve(null);
			remote.ping().then(() => resolve({ remote }));
		})
	};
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
	return result ?? { modules: null, problems: [{ severity: 'error', message }], async: false };
}

export function inspect(file: SourceFile, options: InspectOptions): Promise<Inspection | null> {
	return ask((compiler) => compiler.inspect(file, options));
}
