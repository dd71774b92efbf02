import { contains, type Node } from '../ast.ts';
import type { Scope } from '../analyze/model.ts';
import { insert_before } from '../tags.ts';
import type { Plan } from './plan.ts';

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
	}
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
