import { cpSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, upstream } from './paths.ts';

for (const name of readdirSync(upstream)) {
	if (['package.json', 'README.md', 'node_modules'].includes(name)) continue;
	cpSync(join(upstream, name), join(root, name), {
		recursive: true,
		filter: (path) => path !== join(upstream, 'src/compiler')
	});
}
writeFileSync(join(root, 'src/compiler/index.js'), "export * from 'svelte-upstream/compiler';\n");
