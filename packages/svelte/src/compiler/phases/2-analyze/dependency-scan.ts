// Before it serves an app, Vite looks for its dependencies. It reads each `<script>` without Svelte,
// as a module of its own, in the language of its own tag. If one of them fails, it finds none.
import { parse } from 'acorn';
import type * as ES from 'estree';
import type { AST } from 'svelte/compiler';
import type { Options, Scope } from '../../../upstream/types.ts';
import type { File } from '../../model.ts';
import { with_ignores } from '../../utils/state.ts';
import * as w from '../../warnings.ts';
import { export_name } from './exports.ts';

/** Warns of `export { Row }` or a type in a script with no `lang`. */
export function warn_dependency_scan({ source, units }: File, { hmr, filename }: Options): void {
	// Only a development server scans, so a build or a check has nothing to warn of.
	if (!hmr || !filename.endsWith('.svelte')) return;

	for (const { root, module } of units) {
		// Vite expects a module script to export snippets, and then looks only at its imports.
		if (!source.includes('#snippet')) check_script(root.module, source, module.scope);
		check_script(root.instance, source);
	}
}

function check_script({ attributes, content }: AST.Script, source: string, scope?: Scope): void {
	if (content.start === -1 || attributes.some(({ name }) => name === 'lang')) return;

	try {
		parse(source.slice(content.start, content.end), {
			ecmaVersion: 'latest',
			sourceType: 'module'
		});
	} catch (error) {
		const start = content.start! + (error as { pos: number }).pos;
		const name = scope && exported_template(content, start, scope);

		w.inline_template_dependency_scan(
			with_ignores(content, { start, end: start }),
			name
				? `Remove \`${name}\` from this list, and write \`<svelte:template name="${name}" export>\``
				: 'Add `lang="ts"` to its tag'
		);
	}
}

/** `Row` if `export { Row }` names a template at `start`. The attribute cannot give another name. */
function exported_template({ body }: ES.Program, start: number, scope: Scope): string | undefined {
	const specifier = body
		.flatMap((item) => (item.type === 'ExportNamedDeclaration' ? item.specifiers : []))
		.find(({ local }) => local.start === start);
	if (!specifier) return;

	const name = export_name(specifier.local);
	return name === export_name(specifier.exported) && scope.get(name)?.template ? name : undefined;
}
