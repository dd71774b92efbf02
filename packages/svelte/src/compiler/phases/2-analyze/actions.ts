import type { AST } from 'svelte/compiler';
import type { Analysis, Child, Position, Reference } from '../../../upstream/types.ts';
import * as e from '../../errors.ts';
import type { File, Template } from '../../model.ts';
import {
	find_target,
	fragments_of,
	is_blank,
	opening_tag,
	template_of
} from '../../utils/markup.ts';
import { ignore } from '../../utils/state.ts';
import { words } from '../../utils/words.ts';
import * as w from '../../warnings.ts';
import { label } from '../1-parse/attributes.ts';
import { effect_name } from './effect-tags.ts';
import { explain_unused, value_references } from './uses.ts';

/** What may stand beside `<target>`. None of it renders anything in place. */
const BESIDE_TARGET = words(`ConstTag DeclarationTag SvelteBody SvelteDocument SvelteHead
	SvelteWindow`);

/** The warnings that depend on the kind of element, or on attributes that it may have by itself. */
const ABOUT_THE_ELEMENT = words(`a11y_aria_activedescendant_has_tabindex
	a11y_click_events_have_key_events a11y_interactive_supports_focus a11y_misplaced_scope
	a11y_no_noninteractive_tabindex a11y_no_static_element_interactions
	element_invalid_self_closing_tag`);

/** Checks the markup of each action, and marks its `<target>`. */
export function find_targets(file: File): void {
	for (const { root, template, is_action } of file.units) {
		if (!is_action) continue;

		const { start, content } = root.instance;
		const at = template ? opening_tag(template.definition) : { start, end: content.start };
		mark_target(root.fragment, at);

		if (root.options?.customElement) {
			const fix = 'Remove the option `customElement`';
			e.action_invalid_markup(root.options, 'An action cannot be a custom element', fix);
		}
	}

	for (const { definition, node } of file.templates) {
		if (!definition.action || definition.isolated) continue;
		if (definition.options) refuse(definition.options);
		mark_target(node.body, opening_tag(definition));
	}
}

function refuse(at: Position): never {
	e.action_invalid_markup(
		at,
		'An action renders nothing, so its markup holds only `<target />`, declarations, effects, a `<style>` and special elements such as `<svelte:window>`',
		'Move this to the component that uses the action'
	);
}

function position_of(node: Child): Position {
	if (node.type !== 'Text') return 'attributes' in node ? opening_tag(node) : node;
	return {
		start: node.end - node.raw.trimStart().length,
		end: node.start + node.raw.trimEnd().length
	};
}

function mark_target(fragment: AST.Fragment, action: Position): void {
	const target = find_target(fragment);

	for (const node of fragment.nodes) {
		if (node === target || is_blank(node) || BESIDE_TARGET.has(node.type)) continue;
		if (node.type === 'ExpressionTag' && effect_name(node.expression)) continue;
		if (node.type !== 'RegularElement' || node.name !== 'target') refuse(position_of(node));

		const fix = 'Move these attributes to the first';
		e.action_invalid_markup(opening_tag(node), 'An action has only one `<target>`', fix);
	}

	if (!target) {
		const fix = 'Add `<target />`, which stands for the element that it is used on';
		e.action_invalid_markup(action, 'This action has no `<target>`', fix);
	}

	const child = target.fragment.nodes.find((node) => !is_blank(node));
	if (child) {
		const fix = 'Write `<target />`, and put the content into the element itself';
		e.action_invalid_markup(position_of(child), '`<target>` cannot have children', fix);
	}

	target.attributes.forEach(validate_attribute);
	target.metadata.is_target = true;
}

function validate_attribute(attribute: AST.RegularElement['attributes'][number]): void {
	const name = label(attribute);
	const is_about_placing =
		['TransitionDirective', 'AnimateDirective', 'LetDirective'].includes(attribute.type) ||
		['this', 'slot'].includes(name);

	if (is_about_placing) {
		const problem = `\`<target>\` cannot have \`${name}\`, since the action does not create the element`;
		e.action_invalid_markup(attribute, problem, 'Put it on the element itself');
	}
}

function count_elements({ nodes }: AST.Fragment): number {
	const counts = nodes
		.filter((node) => !BESIDE_TARGET.has(node.type) && !template_of(node))
		.flatMap((node) => ['attributes' in node ? 1 : 0, ...fragments_of(node).map(count_elements)]);
	return counts.reduce((sum, count) => sum + count, 0);
}

/** Whether `node` is the `<target />` of a template that lacks only the attribute `action`. */
function lacks_action(node: AST.RegularElement, { definition }: Template): boolean {
	if (definition.action || node.name !== 'target' || !node.fragment.nodes.every(is_blank))
		return false;
	return count_elements(definition.fragment) === 1;
}

/** Drops the warnings that would take the `<target>` of an action for an element of that name. */
export function check_target(node: AST.RegularElement, { owner, unit }: Analysis): void {
	const template = owner ?? unit!.template;
	const is_meant = !node.metadata.is_target && !!template && lacks_action(node, template);

	if (is_meant) {
		w.action_missing_attribute(opening_tag(node));
		explain_unused(template);
	}
	if (is_meant || node.metadata.is_target) ignore(node, ...ABOUT_THE_ELEMENT);
}

/** Refuses a tag that would render `template`, if that is an action. */
export function refuse_action(template: Template | undefined, at: Position): void {
	if (template?.definition.action) e.action_invalid_use(at, template.name!);
}

/** Whether a reference is the name of a `use:`, or in an `{@attach}`, on an element that is rendered there. */
function is_on_element({ path }: Reference): boolean {
	const index = path.findLastIndex((node) => 'attributes' in node);
	const [node, attribute] = index === -1 ? [] : path.slice(index);

	const is_element =
		node?.type === 'SvelteElement' || (node?.type === 'RegularElement' && !node.metadata.is_target);
	return is_element && (!attribute || attribute.type === 'AttachTag');
}

/** Whether an action is used only on elements of the markup around its definition. */
export function stays_in_unit(template: Template): boolean {
	const { definition, binding, bind, passed, unit } = template;
	const is_used_by_isolated = unit.file.units.some(({ outer_uses }) =>
		outer_uses.some((use) => use.binding === binding)
	);

	if (definition.exported || bind || passed || is_used_by_isolated) return false;
	return value_references(template).every(is_on_element);
}
