// Finds the file that an import names, the way that the project's bundler does.
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { createPathsMatcher, getTsconfig } from 'get-tsconfig';
import { imports } from 'resolve.exports';
import { is_relative, type Resolve } from '../inline/paths.ts';
import { load_vite_config, type Config, type ViteConfig } from './config.ts';
import { find_root } from './project.ts';

type Alias = ViteConfig['resolve']['alias'][number];

/** What SvelteKit would hand to Vite, for a project whose Vite config is missing or fails. */
function kit_aliases({ options: { kit } }: Config, root: string): Alias[] {
	const all = { $lib: kit?.files?.lib ?? 'src/lib', ...kit?.alias };
	return Object.entries(all).map(([name, path]) => ({
		find: name.replace(/\/\*$/, ''),
		replacement: resolve(root, path.replace(/\/\*$/, ''))
	}));
}

function apply_alias(aliases: Alias[], specifier: string): string | undefined {
	const alias = aliases.find(({ find }) =>
		typeof find === 'string' ? `${specifier}/`.startsWith(`${find}/`) : find.test(specifier)
	);
	if (!alias) return undefined;

	const { find, replacement } = alias;
	if (typeof find === 'string') return replacement + specifier.slice(find.length);
	return specifier.replace(find, replacement);
}

/** `#lib/Row.svelte`, by `imports` in `package.json`. */
function from_manifest(importer: string, specifier: string): string[] {
	const root = find_root(importer);
	try {
		const manifest = readFileSync(join(root, 'package.json'), 'utf8').replace(/^\uFEFF/, '');
		const targets = imports(JSON.parse(manifest), specifier, { conditions: ['svelte'] }) ?? [];
		return targets.filter(is_relative).map((target) => resolve(root, target));
	} catch {
		// There is no manifest, or it does not know this name.
		return [];
	}
}

/** By `paths` in `tsconfig.json` or `jsconfig.json`, which several plugins teach to Vite. */
function from_tsconfig(importer: string, specifier: string): string[] {
	try {
		const config = getTsconfig(importer) ?? getTsconfig(importer, 'jsconfig.json');
		return (config && createPathsMatcher(config)?.(specifier)) ?? [];
	} catch {
		// It may extend a file that SvelteKit has not written yet.
		return [];
	}
}

export async function create_resolver(file: string, config: Config): Promise<Resolve> {
	const { folder, failure } = config;
	const vite = folder && !failure ? await load_vite_config(folder) : undefined;
	const root = vite?.root ?? folder ?? find_root(file);

	function candidates(importer: string, written: string): string[] {
		if (is_relative(written)) return [resolve(dirname(importer), written)];

		const specifier = apply_alias(vite?.resolve.alias ?? [], written) ?? written;
		if (isAbsolute(specifier)) return [specifier, join(root, specifier)];
		if (is_relative(specifier))
			return [dirname(importer), root].map((base) => resolve(base, specifier));

		const by_kit = apply_alias(kit_aliases(config, root), specifier);
		return [...from_manifest(importer, specifier), ...from_tsconfig(importer, specifier)].concat(
			by_kit ?? []
		);
	}

	return (importer, specifier) => {
		const paths = candidates(resolve(importer), specifier);
		const found = paths.find((path) => existsSync(path));
		return found ? realpathSync(found) : paths[0];
	};
}
