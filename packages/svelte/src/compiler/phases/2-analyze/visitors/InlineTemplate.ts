import {
	mixed_event_handler_syntaxes,
	slot_snippet_conflict,
	snippet_shadowing_prop
} from 'upstream/errors.js';
import { mark_subtree_dynamic } from 'upstream/phases/2-analyze/visitors/shared/fragment.js';
import { is_component_node } from 'upstream/phases/nodes.js';
import * as b from 'upstream/utils/builders.js';
import type {
	Analysis,
	AnalysisState,
	Context,
	Position,
	Tag
} from '../../../../upstream/types.ts';
import * as e from '../../../errors.ts';
import type { Template } from '../../../model.ts';
import { namespace_of, opening_tag } from '../../../utils/markup.ts';
import { body_scope, free_variables, is_callable } from '../../../utils/scope.ts';
import { find_context_use } from '../context.ts';
import { props_first } from '../declarations.ts';
import { lower_effect_tags } from '../effect-tags.ts';
import { analyze_isolated } from '../isolated.ts';

export function InlineTemplate(template: Template, context: Context<AnalysisState>): void {
	const { unit, bind, isolated } = template;

	mark_subtree_dynamic(context.path);
	if (bind) context.visit(bind, { ...context.state, scope: template.scope.parent! });

	const parent = context.path.at(-2);
	if (parent && is_component_node(parent)) validate_as_prop(template, parent);

	if (isolated) {
		analyze_isolated(isolated);
		template.analysis = isolated.analysis;
		return;
	}

	const analysis = (template.analysis = create_view(template));
	declare_props(template);

	const { body } = template.node;
	lower_effect_tags(body, body_scope(template), template.definition.action);
	body.nodes = props_first(body.nodes);

	context.visit(body, {
		...context.state,
		analysis,
		options: { ...context.state.options, namespace: namespace_of(template) },
		parent_element: null,
		component_slots: new Set()
	});

	validate(template);
	unit.analysis.tracing ||= analysis.tracing;
	unit.analysis.legacy_each_assignment ??= analysis.legacy_each_assignment;
	analysis.uses_component_bindings = template.is_bound;

	analysis.needs_context =
		template.definition.action || !!find_context_use(body.nodes, body_scope(template), unit);
}

function validate_as_prop({ name, definition, scope }: Template, tag: Tag): void {
	const is_taken = tag.attributes.some(
		(attribute) =>
			(attribute.type === 'Attribute' || attribute.type === 'BindDirective') &&
			attribute.name === name
	);
	if (is_taken) snippet_shadowing_prop(opening_tag(definition), { prop: name! });

	for (const { binding, node } of free_variables(scope)) {
		if (binding?.scope !== tag.metadata.scopes.default || is_callable(binding)) continue;

		e.inline_template_capture(
			node as Position,
			name ?? '<svelte:template>',
			'a prop of the tag around it',
			binding.node.name,
			'the content of that tag',
			'define the template inside an element or block of that content'
		);
	}
}

/** The unit's analysis, with a fresh start for the facts that Svelte keeps for each component. */
function create_view(template: Template): Analysis {
	const { analysis } = template.unit;

	return {
		...analysis,
		owner: template,
		instance: { ...analysis.instance, scope: body_scope(template) },
		custom_element: false,
		props_id: null,
		slot_names: new Map(),
		binding_groups: new Map(),
		event_directive_node: null,
		needs_context: false,
		needs_props: template.lets.length > 0,
		needs_mutation_validation: false,
		uses_props: false,
		uses_rest_props: false,
		uses_slots: false,
		uses_render_tags: false,
		uses_event_attributes: false,
		uses_component_bindings: false
	};
}

/** Whether a template's instances expose their props, as those of a class component do. */
export function has_accessors({ unit }: Template): boolean {
	const { options, analysis } = unit;
	return options.compatibility?.componentApi === 4 || (!analysis.runes && !!options.accessors);
}

function declare_props(template: Template): void {
	const { scope, analysis } = template;

	for (const binding of scope.declarations.values()) {
		if (binding.kind === 'store_sub') continue;

		if (analysis.runes) {
			binding.kind = 'prop';
		} else if (binding.mutated || has_accessors(template)) {
			// Otherwise it needs no setter, and is evaluated only when it is read.
			binding.kind = 'bindable_prop';
		}
	}

	if (!analysis.runes) {
		scope.declare(b.id('$$props'), 'rest_prop', 'synthetic');
		scope.declare(b.id('$$restProps'), 'rest_prop', 'synthetic');
	}
}

function validate({ analysis, scope }: Template): void {
	const { event_directive_node: directive, slot_names } = analysis;

	if (directive && analysis.uses_event_attributes) {
		mixed_event_handler_syntaxes(directive, { name: directive.name });
	}

	if (analysis.uses_render_tags && (analysis.uses_slots || slot_names.size > 0)) {
		const [slot] = slot_names.values();
		slot_snippet_conflict(slot ?? scope.references.get('$$slots')![0].node);
	}
}
