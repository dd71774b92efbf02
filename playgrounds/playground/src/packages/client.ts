import { proxy } from 'comlink';
import { connect } from '../connect.ts';
import type { Bundle, Request } from './bundle.ts';
import type { Bundler } from './worker.ts';

/** The worker is loaded for the first project that imports a package. */
let connection: ReturnType<typeof connect<Bundler>> | undefined;

export function site_address(): string {
	return new URL('.', location.href).href;
}

export async function bundle(
	request: Omit<Request, 'site'>,
	onprogress: (text: string) => void
): Promise<Bundle> {
	connection ??= connect(new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }));
	const loaded = await connection;
	if (loaded) return loaded.remote.bundle({ ...request, site: site_address() }, proxy(onprogress));

	connection = undefined;
	const fault = { message: 'The part of the playground that fetches packages did not load. Restart tries again' };
	const faults = new Map(request.specifiers.map((specifier) => [specifier, fault]));
	return { modules: [], versions: new Map(), faults };
}
