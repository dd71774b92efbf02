import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { write_files } from 'harness/project';
import type { CompileOptions } from 'svelte/compiler';
import { build, type Plugin, type Rolldown } from 'vite';
import type { Item } from './data.ts';

const root = fileURLToPath(new URL('../..', import.meta.url));
export const quoted_path = (path: string): string => JSON.stringify(join(root, path));

/** Makes a production build of `entry` in `.tmp/<place>/<name>`. */
export async function bundle(
	place: string,
	name: 'client' | 'server' | 'size',
	entry: string,
	plugins: Plugin[] = [],
	options?: CompileOptions
): Promise<Rolldown.RolldownOutput> {
	const folder = join(root, '.tmp', place);
	write_files(folder, { [`${name}.js`]: entry });

	// Vite takes production from here, not from its mode.
	const { NODE_ENV } = process.env;
	process.env.NODE_ENV = 'production';
	try {
		return (await build({
			root,
			configFile: false,
			logLevel: 'warn',
			// The cards use `class:`, which Svelte deprecates.
			plugins: [
				...plugins,
				svelte({ configFile: false, compilerOptions: { ...options, warningFilter: () => false } })
			],
			ssr: { noExternal: true },
			build: {
				ssr: name === 'server',
				chunkSizeWarningLimit: Infinity,
				outDir: join(folder, name),
				rolldownOptions: {
					input: join(folder, `${name}.js`),
					output: { entryFileNames: 'index.js', codeSplitting: false },
					checks: { pluginTimings: false }
				}
			}
		})) as Rolldown.RolldownOutput;
	} finally {
		if (NODE_ENV === undefined) delete process.env.NODE_ENV;
		else process.env.NODE_ENV = NODE_ENV;
	}
}

/** The default export of `entry`, built for the server. */
export async function import_server<T>(
	place: string,
	entry: string,
	plugins?: Plugin[],
	options?: CompileOptions
): Promise<T> {
	await bundle(place, 'server', entry, plugins, options);
	const url = pathToFileURL(join(root, '.tmp', place, 'server/index.js'));
	return ((await import(url.href)) as { default: T }).default;
}

export function import_app(app: string): string {
	return `import App from ${quoted_path(`fixtures/${app}/App.svelte`)};`;
}

export interface Source {
	/** A folder under `fixtures/`, such as `table/snippet`. */
	folder: string;
	options: CompileOptions;
}

/** Node imports a path only once, so each set of options is built in a place of its own. */
function place_of({ folder, options }: Source): string {
	return [folder, ...(options.pureFunctions ?? [])].join('-');
}

/** A script that sets up the app's `driver` in a page. */
export async function build_client(app: Source): Promise<string> {
	const { output } = await bundle(
		place_of(app),
		'client',
		`${import_app(app.folder)}
		import { Driver } from ${quoted_path('src/rendering/driver.svelte.ts')};
		globalThis.driver = new Driver(App, ${!!app.options.experimental?.async});`,
		[],
		app.options
	);
	return output[0].code;
}

/** A function that renders the app to bytes. V8 does not join a string until it is read. */
export function build_server(app: Source): Promise<(items: Item[]) => Promise<Buffer>> {
	const wait = app.options.experimental?.async ? 'await' : '';

	return import_server(
		place_of(app),
		`${import_app(app.folder)}
		import { render } from 'svelte/server';
		export default async (items) => Buffer.from((${wait} render(App, { props: { items } })).body);`,
		[],
		app.options
	);
}

/** What a visitor downloads: the app, its CSS and the runtime, minified and gzipped. */
export async function bundle_size(app: string): Promise<number> {
	const { output } = await bundle(
		app,
		'size',
		`${import_app(app)}
		import { hydrate } from 'svelte';
		hydrate(App, { target: document.body, props: window.props });`
	);
	return output
		.map((file) => gzipSync(file.type === 'chunk' ? file.code : file.source).length)
		.reduce((sum, size) => sum + size);
}
