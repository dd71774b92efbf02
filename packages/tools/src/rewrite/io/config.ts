// A project's Svelte options stand in `svelte.config.*`, or in its Vite config.
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { loadConfig } from '@sveltejs/load-config';
import type { CompileOptions, PreprocessorGroup } from 'svelte/compiler';
import { folders_above, import_from, in_project } from './project.ts';

interface PluginOptions {
	dynamicCompileOptions?: (data: object) => Promise<CompileOptions | void> | CompileOptions | void;
}

/** vite-plugin-svelte has its own options at the top, and the other two under `vitePlugin`. */
interface Options extends PluginOptions {
	compilerOptions?: CompileOptions;
	extensions?: string[];
	preprocess?: PreprocessorGroup | PreprocessorGroup[];
	vitePlugin?: PluginOptions;
	kit?: { alias?: Record<string, string>; files?: { lib?: string } };
}

export interface Config {
	/** The folder of the configuration, if there is any. */
	folder?: string;
	options: Options;
	/** Set if a file could not be loaded, so that `options` may lack something. */
	failure?: { path: string; reason: string };
}

export interface ViteConfig {
	root: string;
	resolve: { alias: { find: string | RegExp; replacement: string }[] };
	plugins: { name: string; api?: { options?: PluginOptions } }[];
}

function find_file(folder: string, name: 'svelte' | 'vite'): string | undefined {
	return ['js', 'mjs', 'ts', 'cjs', 'mts', 'cts']
		.map((extension) => join(folder, `${name}.config.${extension}`))
		.find((path) => existsSync(path));
}

async function resolve_vite_config(folder: string): Promise<ViteConfig | undefined> {
	const configFile = find_file(folder, 'vite');
	if (!configFile) return undefined;

	type Vite = { resolveConfig(options: object, command: string): Promise<ViteConfig> };
	const vite =
		(await import_from<Vite>(folder, 'vite')) ?? (await import_from<Vite>(folder, 'vite-plus'));
	if (!vite) throw new Error('Vite is not installed');

	return in_project(folder, () => vite.resolveConfig({ configFile, logLevel: 'error' }, 'build'));
}

const vite_configs = new Map<string, Promise<ViteConfig | undefined>>();

/** With what every plugin adds, such as SvelteKit's aliases. Throws if the config does. */
export function load_vite_config(folder: string): Promise<ViteConfig | undefined> {
	if (!vite_configs.has(folder)) vite_configs.set(folder, resolve_vite_config(folder));
	return vite_configs.get(folder)!;
}

async function load(folder: string): Promise<Config> {
	const result = await in_project(folder, () => loadConfig(folder, { traverse: false }));
	const options = (result && 'config' in result ? result.config : {}) as Options;
	const failed = (path: string, error: unknown): Config => {
		const reason = String((error as Error)?.message ?? error).split('\n')[0];
		return { folder, options, failure: { path, reason } };
	};

	if (result && 'error' in result) return failed(result.configFilePath, result.error);

	// The loader passes in silence over a Vite config that fails, and over TypeScript on Node 20.
	let vite: ViteConfig | undefined;
	try {
		vite = await load_vite_config(folder);
	} catch (error) {
		return failed(find_file(folder, 'vite')!, error);
	}
	const unread = !result && find_file(folder, 'svelte');
	if (unread) return failed(unread, 'this Node cannot import TypeScript');

	// SvelteKit hands this option on to vite-plugin-svelte, and leaves it out of its own.
	const plugin = vite?.plugins.find(({ name }) => name === 'vite-plugin-svelte:config');
	const { dynamicCompileOptions } = plugin?.api?.options ?? options.vitePlugin ?? options;
	return { folder, options: { ...options, dynamicCompileOptions } };
}

const configs = new Map<string, Promise<Config>>();

/** The nearest configuration above a file. */
export async function load_config(file: string): Promise<Config> {
	const folder = folders_above(dirname(resolve(file))).find(
		(each) => find_file(each, 'vite') ?? find_file(each, 'svelte')
	);
	if (!folder) return { options: {} };

	if (!configs.has(folder)) configs.set(folder, load(folder));
	return configs.get(folder)!;
}

/** The `runes` option that the project compiles a file with. */
export async function runes_option({ options }: Config, file: string, code: string) {
	const filename = resolve(file);
	const { compilerOptions = {} } = options;
	const dynamic = await (
		options.dynamicCompileOptions ?? options.vitePlugin?.dynamicCompileOptions
	)?.({
		filename,
		code,
		compileOptions: { ...compilerOptions, filename, generate: 'client' },
		environment: { name: 'client', config: { consumer: 'client' } }
	});

	const { runes } = { ...compilerOptions, ...dynamic };
	return typeof runes === 'function' ? runes({ filename }) : runes;
}
