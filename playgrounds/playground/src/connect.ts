import { wrap, type Remote } from 'comlink';

/** Resolves to `null` if the worker did not load. A promise would take a bare remote for a thenable. */
export function connect<Api extends { ping: () => void }>(
	worker: Worker
): Promise<{ remote: Remote<Api> } | null> {
	const remote = wrap<Api>(worker);

	return new Promise((resolve) => {
		worker.onerror = () => resolve(null);
		(remote as Remote<{ ping: () => void }>).ping().then(() => resolve({ remote }));
	});
}
