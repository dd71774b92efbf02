import { preview, type PreviewOptions } from 'vite';
import { run_ok } from 'harness/project';
import { join } from 'node:path';
import { root } from '../plugins/paths.ts';
import { relay, type Registries } from '../plugins/relay.ts';

export interface Site {
	url: string;
	close: () => Promise<void>;
}

/** Builds into `folder`, in a process of its own, where a test runner's `NODE_ENV` does not reach. */
export async function build_site(folder: string): Promise<void> {
	const vite = join(root, 'node_modules/vite/bin/vite.js');
	await run_ok(process.execPath, [vite, 'build', '--outDir', folder, '--emptyOutDir'], root);
}

interface SiteOptions extends Pick<PreviewOptions, 'host' | 'port'> {
	base?: string;
	/** Where packages are fetched from. Without it, the server has nothing but the files. */
	registries?: () => Registries | Promise<Registries>;
}

/** Serves the files in `folder`. */
export async function serve_site(
	folder: string,
	{ host = '127.0.0.1', port = 0, base = '/', registries }: SiteOptions = {}
): Promise<Site> {
	const server = await preview({
		configFile: false,
		appType: 'mpa',
		root,
		base,
		plugins: registries ? [relay(registries)] : [],
		build: { outDir: folder },
		preview: { host, port, strictPort: true, cors: false }
	});

	const { local, network } = server.resolvedUrls!;
	return { url: local[0] ?? network[0], close: () => server.close() };
}
