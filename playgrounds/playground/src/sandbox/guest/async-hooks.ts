/** Stands in for Node's in async server rendering. A frame renders once, so one store is enough. */
export class AsyncLocalStorage<T> {
	#store: T | undefined;

	run<R>(store: T, callback: () => R): R {
		this.#store = store;
		return callback();
	}

	getStore(): T | undefined {
		return this.#store;
	}
}
