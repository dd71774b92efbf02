import type { Analysis } from 'svelte/compiler';
import { contains, is_tag, type Node } from '../ast.ts';
import { insert_before } from '../tags.ts';
import { Move, type Plan } from './plan.ts';

/** Keeps quiet the warnings that apply to a component in runes mode, and not to a template. */
export function silence_warnings(plan: Plan): void {
	const { source, markup, tags } = plan.analysis;
	const rewritten = new Set(plan.uses.flatMap((use) => (use.kind === 'tag' ? use.tag : [])));
	const orphans = new Set<Node>(
		tags.filter((tag) => !rewritten.has(tag) && loses_templates(plan, tag)).map(({ node }) => node)
	);

	for (const [node, { scope }] of markup) {
		const output = plan.output_of(scope);
		if (!output.mode.runes) continue;

		const ignore = (code: string): void =>
			insert_before(source, output.edits, node, `<!-- svelte-ignore ${code} -->`);

		const { template } = scope;
		if (node.type === 'SlotElement' && template && plan.moves.has(template)) {
			if (!template.node.isolated) ignore('slot_element_deprecated');
		} else if (orphans.has(node)) {
			ignore('svelte_component_deprecated');
		}
		if (output instanceof Move && binds_renamed(plan, output, node))
			ignore('ownership_invalid_binding');
	}
}

/** In dev mode Svelte looks for a bound prop under its local name, and so misses a renamed one. */
function binds_renamed(plan: Plan, move: Move, node: Node): boolean {
	if (!is_tag(node)) return false;

	return [...move.captures].some(([binding, write]) => {
		if (!write || move.keys.get(binding) === binding.name) return false;
		const passes_on = plan.uses.some(
			(use) =>
				use.kind === 'tag' && use.tag.node === node && plan.move_of(use).captures.get(binding)
		);
		const binds = node.attributes.some(
			(attribute) =>
				attribute.type === 'BindDirective' &&
				binding.references.some((each) => contains(attribute, each))
		);
		return passes_on || binds;
	});
}

/** Whether templates were in scope at a `<svelte:component>`, and none will be. */
function loses_templates(plan: Plan, { scope, visible }: Analysis.Tag): boolean {
	const { template } = plan.output_of(scope).scope;
	const stays = [...visible.values()].some(
		(each) => !plan.moves.has(each) && (!template || contains(template.node, each.node))
	);
	return visible.size > 0 && !stays;
}
