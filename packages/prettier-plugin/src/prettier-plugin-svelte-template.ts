// The Svelte language server adds its own plugin, which would replace this one, unless the real
// path of a configured plugin contains `prettier-plugin-svelte`. Hence the name of this file.
import * as official from 'prettier-plugin-svelte';
import { extend, type SveltePlugin } from './plugin.ts';

export type { PluginConfig, PrettierConfig } from 'prettier-plugin-svelte';

export const { languages, options, parsers, printers } = extend(
	official as unknown as SveltePlugin
);
