// What the steps of `convert` hand to each other.
import type { AST } from 'svelte/compiler';
import type { Edit, Mapped } from '#shared/mapped';
import type { Markup } from './markup.ts';

/** The file that is being converted. */
export interface Input {
	source: Mapped;
	markup: Markup;
	/** The top-level templates and snippets that must be declared outside of the instance. */
	module_scope: Set<AST.SvelteNode>;
	is_ts: boolean;
}

/** What svelte2tsx makes of the host or of one template. */
export interface Generated {
	code: Mapped;
	/** Changes that are still to be made to `code`. */
	edits: Edit[];
	/** Where the imports and hoisted declarations begin. */
	module_start: number;
	/** Where `function $$render` begins, which holds the script and the markup. */
	render_start: number;
}
