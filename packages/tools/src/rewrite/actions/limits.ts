import type { AST } from 'svelte/compiler';
import { refuse } from '../refusal.ts';
import type { Source } from '../source.ts';

/** Refuses an action that has no form for stock Svelte. `root` is its template or its file. */
export function check_action(source: Source, { css }: AST.Root | AST.InlineTemplate): void {
	if (!css || !source.unparsed_styles.has(css.start)) return;
	const reason =
		"only a preprocessor can read this sheet, so it cannot be scoped to the action's element";
	refuse(source, css.start, `${reason}. Write it as CSS`);
}
