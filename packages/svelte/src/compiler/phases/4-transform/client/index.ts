import type * as ES from 'estree';
import { get_rune } from 'upstream/phases/scope.js';
import * as b from 'upstream/utils/builders.js';
import type {
	Analysis,
	Generate,
	ClientState,
	Node,
	Options,
	Table,
	Visitors,
	Walk
} from '../../../../upstream/types.ts';
import { declaring_component } from '../../../utils/scope.ts';
import { is_effect_tag } from '../../2-analyze/effect-tags.ts';
import { expansion_visitors } from '../shared/expansion/visitors.ts';
import { assemble, component_function, walk_unit } from '../shared/program.ts';
import { shared_visitors } from '../shared/visitors.ts';
import { export_action } from './action/index.ts';
import { build_action_runtime } from './action/runtime.ts';
import { join_effects } from './effects.ts';
import { client_backend } from './expansion.ts';
import { bind_dynamic_group, declare_groups } from './groups.ts';
import { add_hot_reloading } from './hmr/index.ts';
import { share_variables } from './hmr/variables.ts';
import { check_bindings, check_mutation } from './ownership.ts';
import { build_naming_runtime, use_template_names } from './ownership-names.ts';
import { alias_declarations, props_alias } from './read.ts';
import { note_constants } from './stores.ts';
import { EachBlock } from './visitors/EachBlock.ts';
import { EffectTag, finish_effects } from './visitors/EffectTag.ts';
import { InlineTemplate } from './visitors/InlineTemplate.ts';
import { RegularElement } from './visitors/RegularElement.ts';
import { Target } from './visitors/Target.ts';

export function generate_client(
	upstream: Generate,
	analysis: Analysis,
	options: Options
): ES.Program {
	const { unit, finished } = analysis;
	if (unit?.templates.some(({ host_call }) => host_call) && !finished) analysis.needs_props = true;
	if (unit && !unit.template && options.hmr) share_variables(unit);

	const program = upstream(analysis, options);
	if (!unit) return program;

	for (const item of program.body) {
		const component = component_function(item, analysis);
		if (!component) continue;

		use_template_names(component, unit.file);
		if (!finished) component.body.body.unshift(...alias_declarations(analysis));
	}
	if (finished) return program;

	const is_host = !unit.template;
	if (
		is_host &&
		(unit.is_action || unit.file.templates.some(({ definition }) => definition.action))
	) {
		unit.output.module_level.unshift(...build_action_runtime());
	}

	if (is_host)
		unit.output.module_level.push(...declare_groups(unit.file), ...build_naming_runtime(unit.file));

	const assembled = assemble(program, unit);
	if (unit.tags.some(({ node }) => node.metadata.expansion)) join_effects(assembled, unit);

	const result = options.hmr ? add_hot_reloading(assembled, unit) : assembled;
	return is_host && unit.is_action ? export_action(result, unit) : result;
}

export function walk_client(
	walk: Walk<ClientState>,
	ast: Node,
	state: ClientState,
	visitors: Table<ClientState>
): Node {
	const result = walk_unit(walk, ast, state, visitors, extend_visitors);
	const { unit, finished, module } = state.analysis;

	if (finished) Object.assign(state.transform, finished.transform);

	if (unit && !finished && ast === module.ast) {
		unit.output.module_transform = state.transform;

		// The mode of the unit that declares a variable decides how it is read.
		for (const [name, { is_outer }] of module.scope.declarations) {
			if (!is_outer) continue;
			const outer = unit.template!.unit.output.module_transform;
			if (Object.hasOwn(outer, name)) state.transform[name] = outer[name];
			else delete state.transform[name];
		}
	}
	return result;
}

function extend_visitors(upstream: Table<ClientState>): Visitors<ClientState> {
	const with_target: Table<ClientState> = {
		...upstream,
		RegularElement: (node, context) =>
			(node.metadata.is_target ? Target : upstream.RegularElement)(node, context)
	};

	const shared = shared_visitors(with_target, {
		defining: (state) => ({ ...state, snippets: state.init }),
		definitions: (state) => state.snippets,
		repeats_constants: true,
		last_statement: (state) => state.init.at(-1)!,
		after_tag: check_bindings
	});

	const visitors: Visitors<ClientState> = {
		...upstream,
		...shared,
		...expansion_visitors(
			{ ...upstream, ...shared },
			client_backend(upstream, () => visitors)
		),

		RegularElement: (node, context) => RegularElement(node, context, shared.RegularElement!),

		EachBlock: (node, context) => EachBlock(node, context, upstream),

		// Upstream goes on reading `error` as the variable of `{:catch error}` after the block ends.
		// That would reach a template that is expanded there, so the block gets a table of its own.
		AwaitBlock(node, context) {
			const state = { ...context.state, transform: { ...context.state.transform } };
			upstream.AwaitBlock(node, { ...context, state });
		},

		ConstTag(node, context) {
			upstream.ConstTag(node, context);
			note_constants(context.state);
			finish_effects(node, context);
		},

		DeclarationTag(node, context) {
			if (is_effect_tag(node)) EffectTag(node, context);
			else upstream.DeclarationTag(node, context);
		},

		BindDirective(node, context) {
			if (!context.state.tag?.expansion.unread.has(node)) upstream.BindDirective(node, context);
			if (node.metadata.has_dynamic_group) bind_dynamic_group(node, context);
		},

		AssignmentExpression(node, context) {
			return check_mutation(upstream.AssignmentExpression(node, context), node.left, context.state);
		},

		UpdateExpression(node, context) {
			return check_mutation(upstream.UpdateExpression(node, context), node.argument, context.state);
		},

		SnippetBlock(node, context) {
			const { template } = node.metadata;
			if (template) InlineTemplate(template, context, upstream);
			else upstream.SnippetBlock(node, context);
		},

		// Upstream reads `rest.x` from `$$props`, which inside a template is another object.
		Identifier(node, context) {
			const { analysis, scope } = context.state;
			const result = upstream.Identifier(node, context);
			if (!analysis.owner || result?.type !== 'Identifier' || result.name !== '$$props')
				return result;

			const is_own = declaring_component(scope.get(node.name)!, analysis.unit!) === analysis;
			return is_own ? result : node;
		},

		CallExpression(node, context) {
			const { analysis, scope } = context.state;

			return analysis.owner && get_rune(node, scope) === '$host'
				? b.member(props_alias(analysis.unit!.analysis), '$$host')
				: upstream.CallExpression(node, context);
		}
	};
	return visitors;
}
