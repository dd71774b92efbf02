// An app knows none of a library's aliases, so svelte-package has to make each a relative path.
// By itself it knows only SvelteKit's, and from version 3 those of `imports` in `package.json`.
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { Edits } from '#shared/edits';
import { span, static_string } from '../rewrite/ast.ts';
import { load_vite_config, type Config } from '../rewrite/io/config.ts';
import { is_within } from '../rewrite/io/project.ts';
import { name_in } from './files.ts';
import type { Library } from './library.ts';
import { read_manifest } from './manifest.ts';
import { nodes_of } from './syntax.ts';
import { read_places } from './tsconfig.ts';

/** Names and absolute paths. A name that ends in `/` is only a prefix. The first match wins. */
export type Aliases = [name: string, path: string][];

export async function find_aliases(
	{ root, input, tsconfig }: Pick<Library, 'root' | 'input' | 'tsconfig'>,
	{ folder, failure }: Config,
	of_kit: Record<string, string>
): Promise<Aliases> {
	/** `@ui/*` for `./src/ui/*` gives `@ui/` for that folder. */
	const normalize = ([name, path]: Aliases[number]): Aliases[number] => [
		name.replace(/\/\*$/, '/'),
		resolve(root, path.replace(/[/\\]\*$/, ''))
	];

	const vite = folder && !failure ? await load_vite_config(folder) : undefined;
	const of_vite = (vite?.resolve.alias ?? []).flatMap(({ find, replacement }): Aliases =>
		typeof find === 'string' && isAbsolute(replacement) ? [[find, replacement]] : []
	);
	// An entry with conditions is the app's to resolve.
	const of_manifest = Object.entries(read_manifest(root).imports ?? {}).flatMap(
		([name, path]): Aliases => (typeof path === 'string' && path[0] === '.' ? [[name, path]] : [])
	);
	const of_tsconfig = Object.entries(tsconfig ? read_places(tsconfig).paths : {}).flatMap(
		([name, [path]]): Aliases => (path ? [[name, path]] : [])
	);

	// Any other path may stand for a dependency, which has to keep its name.
	const leads_to_input = ([, path]: Aliases[number]): boolean =>
		is_within(input, path) || is_within(path, input);
	const others = [...of_vite, ...of_manifest, ...of_tsconfig].map(normalize).filter(leads_to_input);

	const all = [...Object.entries(of_kit).map(normalize), ...others];
	return all
		.filter(([name], i) => all.findIndex(([each]) => each === name) === i)
		.filter((alias) => !alias.join().includes('*'))
		.sort(([a], [b]) => b.length - a.length);
}

/**
 * Resolves the aliases that svelte-package has left in a file of its output. Its patterns miss a
 * name with `_` or `$`, as in `import drag_handle from '$lib/drag.js'`.
 */
export function resolve_left_aliases(
	{ input, aliases }: Library,
	name: string,
	bytes: Buffer
): Buffer {
	if (!aliases.some(([alias]) => bytes.includes(alias))) return bytes;

	// Svelte's offsets do not count a byte-order mark.
	const text = bytes.toString().replace(/^\uFEFF/, '');
	const edits = new Edits(text);

	for (const node of nodes_of(name, text)) {
		const source = 'source' in node ? node.source : undefined;
		const specifier = source && static_string(source);
		if (!specifier) continue;

		const [alias, folder] =
			aliases.find(([each]) => `${specifier}/`.startsWith(each.replace(/\/?$/, '/'))) ?? [];
		if (!alias || !folder) continue;

		const path = join(folder, specifier.slice(alias.length)).replace(/(?<!\.d)\.ts$/, '.js');
		const route = name_in(dirname(join(input, name)), path);
		edits.replace(span(source), JSON.stringify(route.startsWith('../') ? route : `./${route}`));
	}
	return String(edits) === text ? bytes : Buffer.from(String(edits));
}
