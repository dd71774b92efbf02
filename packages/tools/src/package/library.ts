import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { PreprocessorGroup } from 'svelte/compiler';
import { load_config, type Config } from '../rewrite/io/config.ts';
import { is_within } from '../rewrite/io/project.ts';
import { follow } from '../rewrite/io/walk.ts';
import { Refusal } from '../rewrite/refusal.ts';
import { find_aliases, type Aliases } from './aliases.ts';
import { load_packager, type Packager } from './packager.ts';
import { find_tsconfig } from './tsconfig.ts';

/** The flags of svelte-package. */
export interface Settings {
	input?: string;
	output: string;
	preserve_output: boolean;
	types: boolean;
	tsconfig?: string;
}

/** What a build needs to know of the project. All paths are absolute. */
export interface Library extends Settings {
	root: string;
	input: string;
	/** SvelteKit's folder for generated files. */
	out_dir: string;
	extensions: string[];
	preprocess?: PreprocessorGroup[];
	aliases: Aliases;
	packager: Packager;
}

/** SvelteKit 2 has these under `kit`, and SvelteKit 3 at the top. */
interface KitOptions {
	alias?: Record<string, string>;
	files?: { lib?: string };
	outDir?: string;
}

function real_path(path: string): string {
	return existsSync(path) ? realpathSync(path) : join(real_path(dirname(path)), basename(path));
}

/** A build deletes what the output folder holds. */
function check_folders(root: string, input: string, output: string): void {
	if (!follow(input)?.isDirectory()) {
		throw new Refusal({ path: input }, 'there is no such folder. Name your source with --input');
	}

	const [from, to] = [real_path(input), real_path(output)];
	if (is_within(from, to) || is_within(to, from) || is_within(to, root)) {
		throw new Refusal({ path: output }, 'this overlaps your source. Choose another --output');
	}
}

/** As in svelte-package, a configuration in a folder above is another package's. */
async function own_config(root: string): Promise<Config> {
	const config = await load_config(join(root, 'package.json'));
	if (config.folder !== root) return { options: {} };

	// svelte-package needs no Vite, so a `svelte.config.js` that has loaded is enough.
	if (config.failure && Object.keys(config.options).length === 0) {
		throw new Refusal(config.failure, `this cannot be loaded: ${config.failure.reason}`);
	}
	return config;
}

export async function open_library(root: string, settings: Settings): Promise<Library> {
	const packager = await load_packager(root);
	const config = await own_config(root);
	const { extensions = ['.svelte'], preprocess } = config.options;
	const kit: KitOptions = { ...config.options, ...config.options.kit };

	const lib = resolve(root, kit.files?.lib ?? 'src/lib');
	const input = resolve(root, settings.input ?? lib);
	const output = resolve(root, settings.output);
	check_folders(root, input, output);

	const tsconfig = find_tsconfig(root, input, settings.tsconfig);
	return {
		...settings,
		root,
		input,
		output,
		tsconfig,
		out_dir: resolve(root, kit.outDir ?? '.svelte-kit'),
		extensions,
		preprocess: preprocess && [preprocess].flat(),
		aliases: await find_aliases({ root, input, tsconfig }, config, { $lib: lib, ...kit.alias }),
		packager
	};
}
