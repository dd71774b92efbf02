import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { build, type BuildOptions, type Metafile, type Plugin } from 'esbuild';
import { seams } from '../src/upstream/seams.ts';
import { apply_seams, OURS } from './apply-seams.ts';
import { root, upstream } from './paths.ts';
import { check_signatures, RECORD_COMMAND } from './signatures/index.ts';

const THEIRS = 'upstream/';
const theirs = join(upstream, 'src/compiler');
const ours = join(root, 'src/compiler');

function overlay(patched: Map<string, string>): Plugin {
	return {
		name: 'overlay',
		setup({ onResolve, onLoad }) {
			for (const [prefix, directory] of [
				[THEIRS, theirs],
				[OURS, ours]
			]) {
				onResolve({ filter: new RegExp(`^${prefix}`) }, ({ path }) => ({
					path: join(directory, path.slice(prefix.length))
				}));
			}
			onLoad({ filter: /\.m?js$/ }, ({ path }) => {
				const contents = patched.get(path);
				return contents === undefined ? null : { contents };
			});
		}
	};
}

/** The licences of the libraries that the bundles hold. */
function collect_licences({ inputs }: Metafile): string {
	const packages = new Map<string, string>();

	for (const input of Object.keys(inputs)) {
		const at = input.lastIndexOf('node_modules/') + 'node_modules/'.length;
		if (!input.includes('node_modules/')) continue;

		const [first, second] = input.slice(at).split('/');
		const name = first.startsWith('@') ? `${first}/${second}` : first;
		packages.set(name, resolve(root, input.slice(0, at), name));
	}

	return [...packages]
		.sort()
		.map(([name, directory]) => {
			const file = readdirSync(directory).find((file) => file.toLowerCase().startsWith('licen'));
			const text = file
				? readFileSync(join(directory, file), 'utf8')
				: JSON.parse(readFileSync(join(directory, 'package.json'), 'utf8')).license;
			return `## ${name}\n\n${text.trim()}\n`;
		})
		.join('\n');
}

function write(path: string, text: string): void {
	mkdirSync(dirname(join(root, path)), { recursive: true });
	writeFileSync(join(root, path), text);
}

/** Writes the compiler as an ES module and as CommonJS, each one file, which imports fastest. */
export async function bundle(): Promise<void> {
	const patched = apply_seams(theirs, seams);

	for (const name of check_signatures(theirs)) {
		console.warn(`${name} has no recorded signature. Run \`${RECORD_COMMAND}\`.`);
	}

	const options = {
		absWorkingDir: root,
		entryPoints: [join(ours, 'exports.ts')],
		bundle: true,
		write: false,
		metafile: true,
		minify: !process.env.READABLE,
		target: 'es2022',
		platform: 'neutral',
		mainFields: ['module', 'main'],
		logLevel: 'silent',
		// An internal that upstream no longer exports must fail the build.
		logOverride: { 'import-is-undefined': 'error' },
		plugins: [overlay(patched)]
	} satisfies BuildOptions;

	const [esm, cjs] = await Promise.all([
		build({ ...options, format: 'esm' }),
		build({ ...options, format: 'cjs' })
	]);

	write('src/compiler/index.js', esm.outputFiles[0].text);
	write('compiler/package.json', '{ "type": "commonjs" }\n');
	write('compiler/LICENSES.md', collect_licences(esm.metafile));

	// As upstream's, this file also works as a plain script, where it defines the global `svelte`.
	write(
		'compiler/index.js',
		`(function (target, module) {\n${cjs.outputFiles[0].text}Object.assign(target, module.exports);
})(typeof exports === 'object' ? exports : (globalThis.svelte = {}), {});\n`
	);
}
