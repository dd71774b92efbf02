import { dirname, relative, resolve } from 'node:path';
import { helper_text } from '../../src/rewrite/actions/helper.ts';
import { redirect_imports } from '../../src/rewrite/actions/importers.ts';
import { eject_action, is_action_file } from '../../src/rewrite/actions/index.ts';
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

function find(importer, specifier) {
	if (specifier.startsWith('.')) return resolve(dirname(importer), specifier);
	if (specifier.startsWith('$lib/')) return resolve(specifier.replace('$lib', 'src/lib'));
}

/** These run a command on a map from paths to text, and return the new map. */
export function ejected(files, options) {
	const components = () => Object.keys(files).filter((path) => path.endsWith('.svelte'));
	const exists = (path) => path in files;
	for (const path of components()) {
		files = apply(files, eject(path, files[path], { exists, ...options }));
	}

	const helper = 'ActionTarget.svelte';
	const moved = new Map();
	for (const path of components().filter((each) => is_action_file(files[each]))) {
		const { changes, specifier, ts } = eject_action(path, files[path], {
			exists,
			helper,
			...options
		});
		files = { [helper]: helper_text(ts), ...apply(files, changes) };
		moved.set(resolve(path), specifier);
	}
	return Object.fromEntries(
		Object.entries(files).map(([path, text]) => [path, redirect_imports(path, text, moved, find)])
	);
}

export function extracted(files, target, { path = 'main.svelte', ...options } = {}) {
	const exists = (each) => each in files;
	return apply(files, extract(path, files[path], target, { exists, ...options }));
}

export function inlined(files, name, { path = 'main.svelte', ...options } = {}) {
	const { changes } = inline(path, files[path], name, {
		resolve: find,
		exists: (each) => relative('.', each) in files,
		read: (each) => files[relative('.', each)],
		reason_to_keep: () => undefined,
		...options
	});
	return apply(files, changes);
}
