import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { CompileOptions, Warning } from 'svelte/compiler';
import type { Project } from './options.ts';

/** The part of a project's Svelte configuration that applies to templates. */
export interface SvelteConfig {
	compilerOptions?: CompileOptions;
	preprocess?: Project['preprocess'];
	onwarn?: (warning: Warning, warn: (warning: Warning) => void) => void;
}

export async function load_config(root: string, file?: string | false): Promise<SvelteConfig> {
	const path =
		file === undefined
			? ['js', 'mjs', 'cjs'].map((type) => resolve(root, `svelte.config.${type}`)).find(existsSync)
			: file && resolve(root, file);
	return path ? (await import(pathToFileURL(path).href)).default : {};
}

export function report_warnings(
	warnings: Warning[],
	{ onwarn }: SvelteConfig,
	warn: (warning: Warning) => void
): void {
	for (const warning of warnings) {
		if (onwarn) onwarn(warning, warn);
		else warn(warning);
	}
}
