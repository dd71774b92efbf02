import { contains, is_tag, type Node } from '../ast.ts';
import type { Scope } from '../analyze/model.ts';
import { insert_before } from '../tags.ts';
import { Move, type Plan } from './plan.ts';

/** Keeps quiet the warnings that apply to a component in runes mode, and not to a template. */
export function silence_warnings(plan: Plan): void {
	const { source, markup } = plan.analysis;
	const rewritten = new Set<Node>(plan.uses.flatMap((use) => (use.kind === 'tag' ? use.tag : [])));

	for (const [node, { scope }] of markup) {
		const unit = plan.unit_of(scope);
		if (!unit.mode.runes) continue;

		const ignore = (code: string): void =>
			insert_before(source, unit.edits, node, `<!-- svelte-ignore ${code} -->`);

		const { template } = scope;
		if (node.type === 'SlotElement' && template && plan.moves.has(template)) {
			if (!template.node.isolated) ignore('slot_element_deprecated');
		} else if (node.type === 'SvelteComponent' && !rewritten.has(node)) {
			if (loses_templates(plan, scope)) ignore('svelte_component_deprecated');
		}
		if (unit instanceof Move && binds_renamed(plan, unit, node))
			ignore('ownership_invalid_binding');
	}
}

/** In dev mode Svelte looks for a bound prop under its local name, and so misses a renamed one. */
function binds_renamed(plan: Plan, move: Move, node: Node): boolean {
	if (!is_tag(node)) return false;

	return [...move.captures].some(([binding, write]) => {
		if (!write || move.keys.get(binding) === binding.name) return false;
		const passes_on = plan.uses.some(
			(use) => use.kind === 'tag' && use.tag === node && plan.move_of(use).captures.get(binding)
		);
		const binds = node.attributes.some(
			(attribute) =>
				attribute.type === 'BindDirective' &&
				binding.references.some((each) => contains(attribute, each))
		);
		return passes_on || binds;
	});
}

/** Whether templates were in scope, and none will be. */
function loses_templates(plan: Plan, scope: Scope): boolean {
	const { template } = plan.unit_of(scope).scope;
	const visible = [...scope.visible_templates().values()];
	const stays = visible.some(
		(each) => !plan.moves.has(each) && (!template || contains(template.node, each.node))
	);
	return visible.length > 0 && !stays;
}
