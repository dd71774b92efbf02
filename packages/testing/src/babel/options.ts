import type { CompileOptions } from 'svelte/compiler';
import type { Options as SharedOptions } from '../transform/options.ts';

export interface Options extends SharedOptions {
	/** The Svelte configuration to read, or `false` for none. The default is `svelte.config.js`. */
	configFile?: string | false;
	/** Compiler options that override the configuration's. Functions belong in the file. */
	compilerOptions?: CompileOptions;
}
