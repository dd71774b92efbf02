import type { CompileOptions } from 'svelte/compiler';
import type { Plugin, ResolvedConfig } from 'vite';
import { source_map } from '#shared/source-map';
import { load_config, report_warnings, type SvelteConfig } from '../transform/config.ts';
import { format_warning, to_error } from '../transform/diagnostics.ts';
import { transform } from '../transform/index.ts';
import { may_hold_templates, PACKAGE, type Settings } from '../transform/options.ts';

/** The resolved options of vite-plugin-svelte. */
interface PluginOptions extends SvelteConfig {
	dynamicCompileOptions?: (input: object) => CompileOptions | void | Promise<CompileOptions | void>;
	experimental?: { compileModule?: { infixes?: string[] } };
}

const INTERNAL = `virtual:${PACKAGE}/`;

function svelte_options({ plugins, root }: ResolvedConfig): Promise<PluginOptions> {
	const plugin = plugins.find(
		({ name, api }) => name.startsWith('vite-plugin-svelte') && api?.options
	);
	return plugin?.api.options ?? load_config(root);
}

export function tagged_templates(settings: Settings): Plugin {
	let config: ResolvedConfig;

	return {
		name: `${PACKAGE}:templates`,
		// TypeScript would drop the imports that only markup uses.
		enforce: 'pre',

		configResolved(resolved) {
			config = resolved;
		},

		resolveId(id, importer) {
			return id.startsWith(INTERNAL) ? this.resolve(id.slice(INTERNAL.length), importer) : null;
		},

		async transform(code, id) {
			const [filename, query] = id.split('?');
			if (!/\.[cm]?[jt]sx?$/.test(filename) || /^\0|\/node_modules\//.test(filename)) return;
			if (new URLSearchParams(query).has('raw') || !may_hold_templates(code, settings)) return;

			const { environment } = this;
			const options = await svelte_options(config);
			const infixes = options.experimental?.compileModule?.infixes ?? ['.svelte.'];
			const compileOptions: CompileOptions = {
				dev: !config.isProduction,
				...options.compilerOptions,
				generate: environment.config.consumer === 'server' ? 'server' : 'client'
			};

			const output = await transform(code, filename, settings, {
				preprocess: options.preprocess,
				compile_options: async (code) => ({
					...compileOptions,
					...(await options.dynamicCompileOptions?.({
						filename,
						code,
						compileOptions,
						environment
					}))
				}),
				bundled: config.command === 'build',
				internal_prefix: infixes.some((infix) => filename.includes(infix)) ? INTERNAL : undefined
			});
			if (!output) return;
			if ('error' in output) throw to_error(output.error);

			for (const path of output.dependencies) this.addWatchFile(path);
			report_warnings(output.warnings, options, (warning) => {
				environment.logger.warn(format_warning(warning));
			});
			return { code: output.mapped.text, map: source_map(output.mapped, filename, code) };
		}
	};
}
