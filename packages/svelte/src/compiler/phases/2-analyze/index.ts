import type { AST } from 'svelte/compiler';
import type {
	Analysis,
	AnalysisState,
	Node,
	Options,
	Table,
	Walk
} from '../../../upstream/types.ts';
import type { Unit } from '../../model.ts';
import { top_scope } from '../../utils/scope.ts';
import { find_targets } from './actions.ts';
import { check_animations } from './animation.ts';
import { declare_outer_names } from './outer-names.ts';
import { find_context_use } from './context.ts';
import { analyze_styles, choose_output_sheet } from './css/index.ts';
import { warn_dependency_scan } from './dependency-scan.ts';
import { allow_slots_variable } from './deprecations.ts';
import { share_groups } from './groups.ts';
import { lower_effect_tags } from './effect-tags.ts';
import { hoist } from './hoist.ts';
import { expect_writes } from './hot-variables.ts';
import { lower } from './lower.ts';
import { assign_ids } from './names.ts';
import { resolve_rune_conflicts } from './runes.ts';
import { create_unit_scopes } from './scopes.ts';
import { declare_own_stores, drop_unused_stores } from './stores.ts';
import { resolve_tags } from './tags.ts';
import { find_value_uses, warn_unused } from './uses.ts';
import { allow_bound_variables } from './visitors/BindDirective.ts';
import { extend_visitors } from './visitors/index.ts';

type Analyze = (root: AST.Root, source: string, options: Options) => Analysis;

export function analyze(
	upstream: Analyze,
	root: AST.Root,
	source: string,
	options: Options
): Analysis {
	if (root.metadata.unit) return analyze_unit(upstream, root.metadata.unit, options);
	if (!root.metadata.has_templates) return upstream(root, source, options);

	const host = lower(root, source);
	const { file } = host;

	find_targets(file);
	create_unit_scopes(host);
	assign_ids(file);
	file.units.forEach(declare_own_stores);
	file.units.forEach(declare_outer_names);
	file.units.forEach(resolve_tags);
	file.units.forEach(find_value_uses);

	const analysis = analyze_unit(upstream, host, options);
	share_groups(file);
	check_animations(file);
	warn_unused(file);
	warn_dependency_scan(file, options);
	choose_output_sheet(file);
	return analysis;
}

function analyze_unit(upstream: Analyze, unit: Unit, options: Options): Analysis {
	unit.options = options;
	if (options.hmr && !unit.template) expect_writes(unit);

	// Upstream no longer sees the runes that had a conflict, so it is told of their mode.
	const has_runes =
		options.runes({ filename: options.filename }) !== false && resolve_rune_conflicts(unit);
	const given = has_runes ? { ...options, runes: () => true } : options;

	const analysis = upstream(unit.root, unit.file.source, given);
	drop_unused_stores(unit);
	analyze_styles(unit);

	// Upstream leaves out a file's context in more cases, and the file then runs in its parent's mode.
	analysis.needs_context ||=
		unit.is_action || !!find_context_use(unit.root.fragment.nodes, top_scope(unit), unit);

	analysis.exports = analysis.exports.map(({ name, alias }) => {
		const template = unit.instance.scope.get(name)?.template;
		return template ? { name: template.id.name, alias: alias ?? name } : { name, alias };
	});
	return analysis;
}

/** Stands in for each of upstream's walks over the module, the script and the markup. */
export function walk_analysis(
	walk: Walk<AnalysisState>,
	root: AST.Root,
	ast: Node,
	state: AnalysisState,
	visitors: Table<AnalysisState>
): Node {
	const { unit } = root.metadata;

	// The walks that find legacy state carry no analysis.
	if (!unit || !state?.analysis) return walk(ast, state, visitors);

	if (state.ast_type === 'module') {
		const { analysis } = state;
		unit.analysis = analysis;
		analysis.unit = unit;
		// A template's view sets this key, and V8 copies an object faster if it gains none.
		analysis.owner = undefined;
		analysis.name = unit.template?.id.name ?? analysis.name;
		analysis.root = unit.file.scope_root;

		// A shadow root gets its styles only by injection.
		analysis.inject_styles ||= unit.template?.unit.analysis.inject_styles ?? false;
	}
	if (state.ast_type !== 'template') return walk(ast, state, visitors);

	if (unit.template || unit.is_action) {
		lower_effect_tags(unit.root.fragment, top_scope(unit), unit.is_action);
	}

	walk(ast, state, extend_visitors(visitors, unit.file.has_ignores));
	hoist(unit);

	// For its own matching, upstream would link each of these to each tag that may render it.
	unit.analysis.snippets.clear();
	allow_bound_variables(unit);
	allow_slots_variable(unit);
	return ast;
}
