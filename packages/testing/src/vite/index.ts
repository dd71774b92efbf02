import type { Plugin } from 'vite';
import { resolve_options, type Options } from '../transform/options.ts';
import { tagged_templates } from './templates.ts';
import { test_files } from './test-files.ts';

export type { Options, Options as InlineSvelteOptions };

/** Compiles tagged templates, and lets Vitest run `.test.svelte` and `.spec.svelte` files. */
export default function svelteTemplateTesting(options?: Options): Plugin[] {
	return [tagged_templates(resolve_options(options)), test_files()];
}
