import { transformSync } from 'esbuild';
import { to_script } from './module.js';

const plain_modules = new Map();

/** Compiles the files of an app for one target, each when it is first imported. */
export function create_build(files, svelte, options) {
	const modules = new Map();

	function compile(filename) {
		let source = files[filename];
		if (source === undefined) throw new Error(`There is no file ${filename}`);

		if (filename.endsWith('.svelte')) {
			const result = svelte.compiler.compile(source, { ...options, filename });
			return { ...to_script(result.js.code, `${filename}.js`), result };
		}

		if (filename.endsWith('.ts')) source = transformSync(source, { loader: 'ts' }).code;
		if (/\.svelte\.[jt]s$/.test(filename)) {
			const { generate, dev, experimental } = options;
			const module_options = { filename, generate, dev, experimental };
			source = svelte.compiler.compileModule(source, module_options).js.code;
		}

		if (!plain_modules.has(source)) plain_modules.set(source, to_script(source, filename));
		return plain_modules.get(source);
	}

	return {
		files,
		svelte,
		options,
		get(filename) {
			if (!modules.has(filename)) modules.set(filename, compile(filename));
			return modules.get(filename);
		}
	};
}
