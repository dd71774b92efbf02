import type { AST } from 'svelte/compiler';

/** What we remember while one file is parsed. */
export interface Session {
	/** The definitions that are not closed yet, from outer to inner. */
	open: OpenTemplate[];
	count: number;
	/** The names of the definitions so far, whatever their scope. */
	names: Set<string>;
	/** The tag being read, if it matters to us. A `script` is a template's own, up to its end tag. */
	reading: 'svelte:template' | 'svelte:component' | 'script' | null;
	/** Whether that tag has a string `this`. */
	quoted: boolean;
	/** Where the first string `this` stands. */
	first_quoted: number | null;
	/** The file with all but its line feeds blanked out, once a template's script needs it. */
	blank?: string;
}

export interface OpenTemplate {
	node: AST.InlineTemplate;
	/** Its index in the parser's stack. */
	depth: number;
	/** The special elements that the fragment around it had used. */
	meta_tags: Record<string, true>;
}
