import { readdirSync, readFileSync } from 'node:fs';

const folder = new URL('../app/', import.meta.url);
const app = Object.fromEntries(
	readdirSync(folder).map((name) => [name, readFileSync(new URL(name, folder), 'utf8')])
);

const IMPORT = /^import (?:([^;']+?) from )?'([^']+)';$/gm;
const EXPORT = /^export (default )?(?=(?:function |const )?([\w$]+))/gm;

/** Turns a module into the body of a function. Generated code is regular enough to need no parser. */
function to_function(code) {
	const imports = [];
	const exports = [];

	const body = code
		.replace(IMPORT, (_, names, id) => {
			let pattern = `{ default: ${names} }`;
			if (names?.startsWith('{')) pattern = names.replaceAll(' as ', ': ');
			if (names?.startsWith('*')) pattern = names.slice('* as '.length);
			imports.push(`${names ? `const ${pattern} = ` : ''}$$$load('${id}');`);
			return '';
		})
		.replace(EXPORT, (_, is_default, name) => {
			exports.push(is_default ? `default: ${name}` : name);
			return '';
		});

	return `'use strict';\n${imports.join('\n')}\n${body}\nreturn { ${exports} };`;
}

function compile_file(compiler, filename, source, { expandTemplates, ...options }) {
	if (filename.endsWith('.svelte.js'))
		source = compiler.compileModule(source, { ...options, filename }).js.code;
	if (filename.endsWith('.js')) return { code: to_function(source) };

	if (expandTemplates === false) options.expandTemplates = false;
	const { js, css, metadata } = compiler.compile(source, {
		...options,
		filename,
		discloseVersion: false
	});
	return { code: to_function(js.code), css: css?.code, templates: metadata.templates };
}

const cache = new WeakMap();

/** The files in `app/` are the same in every program. */
function compile_app_file(compiler, filename, options) {
	if (!cache.has(compiler)) cache.set(compiler, new Map());
	const files = cache.get(compiler);
	const key = filename + JSON.stringify(options);
	if (!files.has(key)) files.set(key, compile_file(compiler, filename, app[filename], options));
	return files.get(key);
}

/** Compiles `entry` and all that it imports. */
export function compile(compiler, sources, entry, options) {
	const build = { modules: {}, css: '', templates: [] };

	function add(filename) {
		if (build.modules[filename]) return;
		const { code, css, templates } = app[filename]
			? compile_app_file(compiler, filename, options)
			: compile_file(compiler, filename, sources[filename], options);

		build.modules[filename] = code;
		build.css += css ?? '';
		build.templates.push(...(templates ?? []));
		for (const [, imported] of code.matchAll(/\$\$\$load\('\.\/(.+)'\)/g)) add(imported);
	}

	add('probes.js');
	add(entry);
	return build;
}
