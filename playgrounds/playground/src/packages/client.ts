import { proxy } from 'comlink';
import { WorkerQueue } from '../worker-queue.ts';
import type { Bundle, Request } from './bundle.ts';
import type { Bundler } from './worker.ts';

const LIMIT_MINUTES = 5;

const worker = new WorkerQueue<Bundler>(
	() => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }),
	LIMIT_MINUTES * 60
);

export function site_address(): string {
	return new URL('.', location.href).href;
}

export async function bundle(
	request: Omit<Request, 'site'>,
	onprogress: (text: string) => void
): Promise<Bundle> {
	const site = site_address();
	const result = await worker.ask((bundler) =>
		bundler.bundle({ ...request, site }, proxy(onprogress))
	);
	if (result) return result;

	const fault = {
		message: `The bundler of packages did not load, or took more than ${LIMIT_MINUTES} minutes. Restart tries again`
	};
	const faults = new Map(request.specifiers.map((specifier) => [specifier, fault]));
	return { modules: [], versions: new Map(), faults };
}
