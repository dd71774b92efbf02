import { run_ok } from 'harness/project';
import { expect } from 'vitest';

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
