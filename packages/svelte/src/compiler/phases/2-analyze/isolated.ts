import type { AST } from 'svelte/compiler';
import { analyze_component } from 'upstream/phases/2-analyze/index.js';
import { pop_ignore, push_ignore, set_component_name, set_runes } from 'upstream/state.js';
import type { Options } from '../../../upstream/types.ts';
import type { Unit } from '../../model.ts';
import { as_component } from '../../utils/state.ts';

interface State {
	runes: boolean;
	component_name: string;
}

export function adjust_state(adjust: (state: State) => void, root: AST.Root, state: State): void {
	if (!root.metadata.unit?.template) return adjust(state);

	set_runes(state.runes);
	set_component_name(state.component_name);
}

/** The compiler's options, with the `<svelte:options>` of a file or an isolated body applied. */
export function with_own_options(given: Options, root: AST.Root): Options {
	const { customElement, css, runes, namespace, immutable, accessors, preserveWhitespace } =
		root.options ?? {};

	return {
		...given,
		given,
		customElementOptions: customElement,
		css: css ? () => css : given.css,
		runes: runes === undefined ? given.runes : () => runes,
		namespace: namespace ?? given.namespace,
		immutable: immutable ?? given.immutable,
		accessors: accessors ?? given.accessors,
		preserveWhitespace: preserveWhitespace ?? given.preserveWhitespace
	};
}

/** The options that the body would have as a file: the compiler's and its own, but not the host's. */
function get_options({ root, template }: Unit): Options {
	const outer = template!.unit.options;
	const options = with_own_options(outer.given ?? outer, root);
	return { ...options, name: template!.id.name, experimental: outer.experimental };
}

/** Analyses an isolated body as upstream would analyse a file. */
export function analyze_isolated(unit: Unit): void {
	const options = get_options(unit);

	// The option `runes: false` is deprecated, which the unit around this one reports already.
	const inherits_mode = [unit, unit.template!.unit].every(
		(u) => u.root.options?.runes === undefined
	);
	const is_reported = inherits_mode && options.runes({ filename: options.filename }) === false;

	if (is_reported) push_ignore(['legacy_mode_deprecated']);
	as_component(null, () => analyze_component(unit.root, unit.file.source, options));
	if (is_reported) pop_ignore();
}
