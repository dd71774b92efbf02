import { parse } from 'svelte/compiler';
import { Edits } from '#shared/edits';
import { each_node, span } from '../ast.ts';
import { reserve_name } from '../names.ts';
import type { Additions } from '../script.ts';

export const NO_EXPLICIT_ANY = '@typescript-eslint/no-explicit-any';

/**
 * A `let:` prop has no type, which a file has to spell `any`. Where ESLint bans that word, each
 * script says it once, in an alias, since a comment on each line would not survive Prettier.
 */
export class AnyAlias {
	#name: string | undefined;

	constructor(
		readonly is_needed: boolean,
		readonly taken: Set<string>
	) {}

	/** Returns `code`, which is going into `script`, with the alias for each `any`. */
	in_code(code: string, script: Additions): string {
		if (!this.is_needed) return code;

		const [open, close] = ['<script lang="ts">', '</script>'];
		const edits = new Edits(open + code + close);
		each_node(parse(edits.original, { modern: true }), (node) => {
			if (node.type !== 'TSAnyKeyword') return;

			this.#name ??= reserve_name('Untyped', this.taken);
			edits.replace(span(node), this.#name);
			script.any_alias = `// eslint-disable-next-line ${NO_EXPLICIT_ANY}\ntype ${this.#name} = any;`;
		});
		return edits.toString().slice(open.length, -close.length);
	}

	in_type(type: string, script: Additions): string {
		const prefix = 'type T = ';
		return this.in_code(prefix + type, script).slice(prefix.length);
	}
}
