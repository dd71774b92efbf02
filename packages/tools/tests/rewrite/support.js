import { dirname, relative, resolve } from 'node:path';
import { eject } from '../../src/rewrite/eject.ts';
import { extract } from '../../src/rewrite/extract.ts';
import { inline } from '../../src/rewrite/inline/index.ts';

/** A file's text, written with the indentation of the test around it. */
export function file(strings) {
	const text = strings.raw[0].replace(/\\([`$])/g, '$1');
	const [indent] = /\n\t*/.exec(text);
	return `${text.replaceAll(indent, '\n').slice(1).trimEnd()}\n`;
}

function apply(files, changes) {
	const result = { ...files };
	for (const { path, after } of changes) {
		const name = relative('.', path);
		if (after === null) delete result[name];
		else result[name] = after;
	}
	return result;
}

/** These run a command on a map from paths to text, and return the new map. */
export function ejected(files, options) {
	return Object.keys(files)
		.filter((path) => path.endsWith('.svelte'))
		.reduce(
			(all, path) =>
				apply(all, eject(path, all[path], { exists: (each) => each in all, ...options })),
			files
		);
}

export function extracted(files, target, { path = 'main.svelte', ...options } = {}) {
	const exists = (each) => each in files;
	return apply(files, extract(path, files[path], target, { exists, ...options }));
}

export function inlined(files, name, { path = 'main.svelte', ...options } = {}) {
	const { changes } = inline(path, files[path], name, {
		resolve: (importer, specifier) => {
			if (specifier.startsWith('.')) return resolve(dirname(importer), specifier);
			if (specifier.startsWith('$lib/')) return resolve(specifier.replace('$lib', 'src/lib'));
		},
		exists: (each) => relative('.', each) in files,
		read: (each) => files[relative('.', each)],
		reason_to_keep: () => undefined,
		...options
	});
	return apply(files, changes);
}
