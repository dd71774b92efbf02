import type { Analysis, AnalyzeOptions } from 'svelte/compiler';
import { find_bindings } from './analyze/bindings.ts';
import { compile_lazily } from './analyze/compiled.ts';
import { find_effects } from './analyze/effects.ts';
import { find_shared_groups } from './analyze/groups.ts';
import { add_modes } from './analyze/mode.ts';
import { parse_as_written } from './analyze/parse.ts';
import { create_relatives } from './analyze/relatives.ts';
import { SourceScopes } from './analyze/scopes.ts';
import { add_rules, may_match } from './analyze/selectors.ts';
import { find_shadowed } from './analyze/shadowing.ts';
import { add_statements } from './analyze/statements.ts';
import { describe_tags } from './analyze/tags.ts';
import { complete_templates } from './analyze/templates.ts';
import { has_action_script } from './phases/1-parse/action-script.ts';
import { find_target } from './utils/markup.ts';

/** Tells a tool what the names in a component mean. It throws only what `parse` throws. */
export function analyze(source: string, options: AnalyzeOptions = {}): Analysis {
	// `parse` drops a byte order mark, which would leave every offset one short.
	if (source.startsWith('\uFEFF')) source = ` ${source.slice(1)}`;

	const { ast, copies, unparsed } = parse_as_written(source, options.loose ?? false);
	const scopes = new SourceScopes(ast, copies, source);
	const compiled = compile_lazily(source, unparsed, options);
	const { bindings, references, markup } = find_bindings(ast, scopes, source);

	const analysis: Analysis = {
		ast,
		unparsed,
		runes: false,
		showsMode: false,
		generics: scopes.generics,
		statements: [],
		action: has_action_script(ast) ? { target: find_target(ast.fragment) } : null,
		module: scopes.module,
		instance: scopes.instance,
		markup,
		bindings,
		references,
		templates: [...scopes.templates.values()],
		tags: describe_tags(scopes, markup, compiled),
		effects: [],
		mayMatch: may_match,
		relatives: create_relatives(markup, compiled),
		findSharedGroups: () => find_shared_groups(markup, compiled),
		findShadowed: (tag) => find_shadowed(analysis, scopes, tag)
	};

	analysis.effects = find_effects(analysis, compiled);
	complete_templates(analysis);
	add_modes(analysis, scopes, compiled, options.runes);
	add_statements(analysis);
	add_rules(analysis, compiled);
	return analysis;
}
