import type { Analysis } from 'svelte/compiler';
import type { Unit } from '../model.ts';
import type { Compiled } from './compiled.ts';
import type { SourceScopes } from './scopes.ts';

/** Gives the file and each template the mode that it is compiled in. `option` is the project's. */
export function add_modes(
	analysis: Analysis,
	scopes: SourceScopes,
	compiled: Compiled,
	option?: boolean
): void {
	const isolated_around = (template: Analysis.Template | null): Analysis.Template | null =>
		!template || template.node.isolated ? template : isolated_around(template.parent);

	for (const [i, unit] of scopes.units.entries()) {
		const own = unit.template && scopes.templates.get(unit.template)!;
		const references = analysis.references.filter(
			({ scope }) => isolated_around(scope.template) === own
		);
		const variables = analysis.bindings.filter(
			({ scope }) => scope === (own?.scope ?? analysis.instance)
		);

		const stated = unit.root.options?.runes;
		const needed = mode_of_code(unit, references, variables, () => compiled()?.units[i]);
		const mode = {
			runes: stated ?? option ?? needed ?? false,
			showsMode: (stated ?? needed) !== undefined
		};

		Object.assign(own ?? analysis, mode);
		for (const template of unit.templates) {
			if (!template.isolated) Object.assign(scopes.templates.get(template)!, mode);
		}
	}
}

/** `true` for code that only runes mode has, and `false` for code that only legacy mode has. */
function mode_of_code(
	{ root, instance, markup }: Unit,
	references: Analysis.Reference[],
	variables: Analysis.Binding[],
	compiled: () => Unit | undefined
): boolean | undefined {
	if (instance.has_await || markup.has_await) return true;

	// Beside a variable `effect`, only the whole analysis can tell `$effect` the rune from the store.
	const runes = references.filter(({ kind }) => kind === 'rune');
	const is_in_doubt = runes.every((rune) => variables.some(({ name }) => rune.name === `$${name}`));
	if (runes.length > 0 && !(is_in_doubt && compiled()?.analysis.runes === false)) return true;

	const is_legacy =
		references.some(({ name }) => name === '$$props' || name === '$$restProps') ||
		variables.some(({ kind, exported }) => kind === 'let' && exported) ||
		root.instance.content.body.some(({ type }) => type === 'LabeledStatement');
	return is_legacy ? false : undefined;
}
