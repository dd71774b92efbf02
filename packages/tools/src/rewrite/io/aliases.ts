// Finds the file that an import names, the way that the project's bundler does.
import { existsSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { createPathsMatcher, getTsconfig } from 'get-tsconfig';
import { imports, type Package } from 'resolve.exports';
import { get_value } from '../../setup/text/data.ts';
import { is_relative, type Resolve } from '../inline/paths.ts';
import type { Flags } from './command.ts';
import { load_vite_config, type Config, type ViteConfig } from './config.ts';
import { from_package } from './packages.ts';
import { find_root } from './project.ts';
import { config_for } from './settings.ts';
import { manifest_of, read_value } from './workspace.ts';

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

/** What `#lib/Row.svelte` stands for, by `imports` in `package.json`. */
function from_imports(manifest: unknown, specifier: string): string[] {
	try {
		return imports(manifest as Package, specifier, { conditions: ['svelte'] }) || [];
	} catch {
		// The manifest does not know this name.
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

/** `manifests` has the text of each `package.json` that is about to change. */
export async function create_resolver(
	file: string,
	config: Config,
	manifests = new Map<string, string>()
): Promise<Resolve> {
	const { folder, failure } = config;
	const vite = folder && !failure ? await load_vite_config(folder) : undefined;
	const root = vite?.root ?? folder ?? find_root(file);

	function read_manifest(folder: string): Record<string, unknown> {
		const path = manifest_of(folder);
		const text = manifests.get(path);
		return { ...((text ? get_value({ path, text }, []) : read_value(path, [])) as object) };
	}

	function candidates(importer: string, written: string): string[] {
		if (is_relative(written)) return [resolve(dirname(importer), written)];

		const specifier = apply_alias(vite?.resolve.alias ?? [], written) ?? written;
		if (isAbsolute(specifier)) return [specifier, join(root, specifier)];
		if (is_relative(specifier))
			return [dirname(importer), root].map((base) => resolve(base, specifier));

		const own = find_root(importer);
		const in_package = (name: string): string[] => from_package(importer, name, read_manifest);
		return [
			...from_imports(read_manifest(own), specifier).flatMap((each) =>
				is_relative(each) ? resolve(own, each) : in_package(each)
			),
			...from_tsconfig(importer, specifier),
			apply_alias(kit_aliases(config, root), specifier) ?? [],
			...in_package(specifier)
		].flat();
	}

	return (importer, specifier) => {
		const paths = candidates(resolve(importer), specifier);
		const found = paths.find((path) => existsSync(path));
		return found ? realpathSync(found) : paths[0];
	};
}

/** Each package of a workspace has aliases of its own. Gives the resolver for a file. */
export function create_resolvers(flags: Flags, manifests?: Map<string, string>) {
	const resolvers = new Map<string, Resolve>();
	return async (file: string): Promise<Resolve> => {
		const config = await config_for(file, flags);
		const key = config.folder ?? find_root(file);
		if (!resolvers.has(key)) resolvers.set(key, await create_resolver(file, config, manifests));
		return resolvers.get(key)!;
	};
}
