import { analyze_text, declared_in, isolated_around } from './analysis.ts';
import type { Analysis, Scope } from './analysis.ts';

export interface Mode {
	runes: boolean;
	/** False if the file would compile in the other mode too, so that the project decides. */
	certain: boolean;
}

/** The mode to write the code in `scope` in. `project` is the project's `runes` option. */
export function mode_of(analysis: Analysis, scope: Scope, project: boolean | undefined): Mode {
	const isolated = isolated_around(scope);
	const { runes, showsMode } = isolated ?? analysis;
	if (showsMode) return { runes, certain: true };
	if (project !== undefined) return { runes: project, certain: !project };

	// Code that fits both modes is written with runes, unless a value in it may change in place.
	const is_own = (each: { scope: Scope }): boolean => isolated_around(each.scope) === isolated;
	const nodes = [...analysis.markup].flatMap(([node, place]) => (is_own(place) ? node : []));
	const variables = declared_in(analysis, isolated?.scope ?? analysis.instance);
	const changes =
		nodes.some(
			(node) => 'attributes' in node && node.attributes.some(({ type }) => type === 'OnDirective')
		) ||
		analysis.references.some((each) => each.kind === 'store' && is_own(each)) ||
		variables.some((variable) => variable.references.some(({ write }) => write));
	return { runes: nodes.some(({ type }) => type === 'DeclarationTag') || !changes, certain: false };
}

/** Returns the text of a file with its mode stated in `<svelte:options>`. */
export function with_mode(text: string, runes: boolean): string {
	const { options } = analyze_text('', text).ast;
	const option = runes ? 'runes' : 'runes={false}';
	if (!options) return `<svelte:options ${option} />\n\n${text}`;
	if (options.runes !== undefined) return text;

	const at = options.start + '<svelte:options'.length;
	return `${text.slice(0, at)} ${option}${text.slice(at)}`;
}
