import { cpSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { bundle } from './bundle.ts';
import { generate_functions } from './messages.ts';
import { root, upstream } from './paths.ts';
import { write_types } from './types.ts';

/** Copies upstream's package around our sources, less its compiler, which we bundle. */
function lay_out_upstream(): void {
	for (const name of readdirSync(join(root, 'src'))) {
		if (name !== 'compiler' && name !== 'upstream') {
			rmSync(join(root, 'src', name), { recursive: true });
		}
	}

	for (const name of readdirSync(upstream)) {
		if (['package.json', 'README.md', 'node_modules', 'compiler'].includes(name)) continue;
		cpSync(join(upstream, name), join(root, name), {
			recursive: true,
			filter: (path) => path !== join(upstream, 'src/compiler') && !path.endsWith('.d.ts.map')
		});
	}
}

/** The compiler writes this code into files with actions, so it needs it as text. */
function write_target_code(): void {
	const entryPoints = [join(root, '../shared/src/target/index.ts')];
	const options = { entryPoints, bundle: true, minifyWhitespace: true, write: false } as const;
	const code = buildSync({ ...options, format: 'esm', target: 'es2022' }).outputFiles[0].text;
	const module = `// Generated from packages/shared.\nexport const TARGET_CODE: string = ${JSON.stringify(code)};\n`;
	writeFileSync(join(root, 'src/compiler/target-code.ts'), module);
}

try {
	lay_out_upstream();
	for (const kind of ['errors', 'warnings'] as const) {
		writeFileSync(join(root, `src/compiler/${kind}.ts`), generate_functions(kind));
	}
	write_target_code();
	await bundle();
	write_types();
} catch (error) {
	console.error((error as Error).message);
	process.exitCode = 1;
}
