import { readdirSync, readFileSync, realpathSync } from 'node:fs';
import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

/** By package, the folder that holds its components. */
const FOLDERS = { 'bits-ui': 'dist', 'flowbite-svelte': 'dist', 'carbon-components-svelte': 'src' };

export function folder_of(library) {
	const modules = fileURLToPath(new URL('../../node_modules', import.meta.url));
	return realpathSync(join(modules, library, FOLDERS[library]));
}

/** Every `.svelte` file of the libraries, as `{ filename, source, index }`. */
export const files = Object.keys(FOLDERS)
	.flatMap((library) =>
		readdirSync(folder_of(library), { recursive: true })
			.filter((path) => path.endsWith('.svelte'))
			.map((path) => path.replaceAll(sep, '/'))
			.sort()
			.map((path) => ({
				filename: `${library}/${path}`,
				source: readFileSync(join(folder_of(library), path), 'utf8')
			}))
	)
	.map((file, index) => ({ ...file, index }));

const BUILDS = [
	{ generate: 'client' },
	{ generate: 'server' },
	{ generate: 'client', dev: true, hmr: true },
	{ generate: 'server', dev: true, css: 'injected' },
	{ generate: 'client', experimental: { async: true }, css: 'injected', fragments: 'tree' },
	{ generate: 'server', experimental: { async: true } }
];

/** The files take turns at the options, to keep the suite short. `CORPUS=full` crosses them all. */
export function builds_of({ filename, index }) {
	const builds = process.env.CORPUS === 'full' ? BUILDS : [BUILDS[index % BUILDS.length]];
	return builds.map((options) => ({ ...options, filename }));
}
