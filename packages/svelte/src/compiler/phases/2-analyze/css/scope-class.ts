import type { AST } from 'svelte/compiler';
import { hash } from 'upstream/../utils.js';
import { get_component_name } from 'upstream/phases/2-analyze/index.js';
import { filename, UNKNOWN_FILENAME } from 'upstream/state.js';
import type { Template, Unit } from '../../../model.ts';

/** The class that scopes a sheet. The host's is the one that it has on stock Svelte. */
export function scope_class(
	unit: Unit,
	ast: AST.CSS.StyleSheet,
	template: Template | null
): string {
	const { file, options } = unit;
	const css = ast.content.styles;
	let result: string;

	if (template) {
		const origin =
			filename === UNKNOWN_FILENAME ? (file.fingerprint ??= hash(file.source)) : filename;
		const salt = `${origin}#${template.key}`;
		let salted = false;

		result = options.cssHash({
			css,
			filename,
			name: template.id.name,
			hash(text) {
				salted = true;
				return hash(text + salt);
			}
		});

		// A custom `cssHash` may give all sheets the same class.
		if (!salted) result += `-${hash(salt)}`;
		while (file.classes.has(result)) result += hash(result + salt);
	} else {
		result = options.cssHash({ css, filename, name: get_component_name(options.filename), hash });
	}

	file.classes.add(result);
	return result;
}
