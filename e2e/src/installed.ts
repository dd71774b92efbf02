import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { run_ok } from 'harness/project';
import { expect } from 'vitest';
import { read_manifest } from './playgrounds.ts';

const SOURCE =
	'<svelte:template name="Hello" let:name><p>Hello {name}</p></svelte:template><Hello name="you" />';

const SCRIPT = `
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import * as esm from 'svelte/compiler';
import { render } from 'svelte/server';

const cjs = createRequire(import.meta.url)('svelte/compiler');
for (const [name, { compile }] of Object.entries({ esm, cjs })) {
	writeFileSync(name + '.mjs', compile(process.argv[1], { generate: 'server' }).js.code);
	console.log(render((await import('./' + name + '.mjs')).default).body);
}`;

/** Checks that both compiler builds in a project compile a template that its runtime renders. */
export async function expect_templates_to_work(root: string): Promise<void> {
	const args = ['--input-type=module', '-e', SCRIPT, SOURCE];
	const { stdout } = await run_ok(process.execPath, args, root);

	const rendered = expect.stringContaining('<p>Hello you</p>');
	expect(stdout.trim().split('\n')).toEqual([rendered, rendered]);
}

/** Every copy of Svelte, under any alias, that the projects or their packages can import. */
export function copies_of_svelte(...roots: string[]): string[] {
	const packages = new Set(roots);

	for (const folder of packages) {
		// pnpm keeps a package's dependencies beside it, and npm below it.
		const beside = folder.slice(0, folder.lastIndexOf('node_modules')) + 'node_modules';
		const places = [join(folder, 'node_modules'), ...(roots.includes(folder) ? [] : [beside])];

		for (const place of places.filter(existsSync)) {
			const names = readdirSync(place).flatMap((name) =>
				name.startsWith('@') ? readdirSync(join(place, name)).map((n) => join(name, n)) : name
			);
			for (const path of names.map((name) => join(place, name))) {
				if (existsSync(join(path, 'package.json'))) packages.add(realpathSync(path));
			}
		}
	}
	return [...packages].filter((folder) => read_manifest(folder).name === 'svelte');
}
