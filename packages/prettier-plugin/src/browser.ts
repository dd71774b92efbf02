// @ts-expect-error This entry has no types.
import * as official from 'prettier-plugin-svelte/browser';
import { extend, type SveltePlugin } from './plugin.ts';

export const { languages, options, parsers, printers } = extend(official as SveltePlugin);
