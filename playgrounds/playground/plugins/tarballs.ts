import { mkdirSync } from 'node:fs';
import { basename, join } from 'node:path';
// By its path, so that Vite compiles it with the config: Node 20 cannot load TypeScript.
import { pack } from '../../../packages/harness/src/project.ts';
import type { Plugin } from 'vite';
import { root } from './paths.ts';
import { virtual_module } from './virtual.ts';

/** The folder in `packages` of each package that a downloaded project needs. */
const FOLDERS = { svelte: 'svelte', 'svelte-template-tools': 'tools' };

/** Puts our tarballs in the site, and lists them. */
export function tarballs(): Plugin {
	return virtual_module('tarballs', async () => {
		const destination = join(root, '.tmp/tarballs');
		mkdirSync(destination, { recursive: true });

		const packed = await Promise.all(
			Object.entries(FOLDERS).map(async ([name, folder]) => ({
				name,
				path: await pack(folder, destination)
			}))
		);

		const imports = packed.map(
			({ path }, i) => `import url_${i} from ${JSON.stringify(`${path}?url`)};`
		);
		const list = packed.map(
			({ name, path }, i) => `{ name: '${name}', file: '${basename(path)}', url: url_${i} }`
		);
		return `${imports.join('\n')}\nexport default [${list.join(', ')}];`;
	});
}
