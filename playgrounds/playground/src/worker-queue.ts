import { wrap, type Remote } from 'comlink';

/** Gives jobs to a worker, which starts with the first. One that fails is replaced for the next. */
export class WorkerQueue<Api extends { ping: () => void }> {
	#create: () => Worker;
	#seconds: number;
	#current?: { worker: Worker; remote: Remote<Api>; loaded: Promise<unknown> };
	#queue: Promise<unknown> = Promise.resolve();

	/** A job that takes longer than `seconds` is given up, or it would hold up every later one. */
	constructor(create: () => Worker, seconds: number) {
		this.#create = create;
		this.#seconds = seconds;
	}

	/** Loads the worker, if it is not there. */
	start() {
		if (this.#current) return this.#current;

		const worker = this.#create();
		const remote = wrap<Api>(worker);
		const loaded = new Promise((resolve, reject) => {
			worker.onerror = reject;
			(remote as Remote<{ ping: () => void }>).ping().then(resolve);
		});

		// The first job learns of a failure.
		loaded.catch(() => {});
		return (this.#current = { worker, remote, loaded });
	}

	/** Jobs take turns, so that the time limit stops only the one at fault. A failure gives `null`. */
	ask<T>(job: (api: Remote<Api>) => Promise<T>): Promise<T | null> {
		const answer = this.#queue.then(async () => {
			const { worker, remote, loaded } = this.start();

			try {
				await loaded;
				return await within(this.#seconds, job(remote));
			} catch {
				worker.terminate();
				this.#current = undefined;
				return null;
			}
		});

		this.#queue = answer;
		return answer;
	}
}

function within<T>(seconds: number, work: Promise<T>): Promise<T> {
	return new Promise((resolve, reject) => {
		const timer = setTimeout(reject, seconds * 1000);
		work.then(resolve, reject).finally(() => clearTimeout(timer));
	});
}

/** Does one job at a time. Of those that arrive meanwhile, only the last is done. */
export function latest_only<T>(work: (input: T) => Promise<void>): (input: T) => void {
	let next: { input: T } | null = null;
	let busy = false;

	async function drain(): Promise<void> {
		busy = true;
		while (next) {
			const { input } = next;
			next = null;
			await work(input);
		}
		busy = false;
	}

	return (input) => {
		next = { input };
		if (!busy) drain();
	};
}
