import type { Analysis as Compiler } from 'svelte/compiler';
import { contains, is_element, span } from '../ast.ts';
import { isolated_around, type Analysis, type Scope, type Template } from '../analysis.ts';
import { is_type_parameter } from '../generics.ts';
import { setup_call } from '../move/context.ts';
import { MOVE_ROOT } from '../move/limits.ts';
import { refuse } from '../refusal.ts';

export function refuse_in_place(
	{ source }: Analysis,
	{ name }: Template,
	at: object,
	reason: string
): never {
	const subject = `\`${name}\` has \`animate:\` on its root, so it cannot be a file`;
	refuse(
		source,
		span(at).start,
		`${subject}. Nor can its markup replace its tags, since ${reason}. ${MOVE_ROOT}`
	);
}

/** Refuses a template that works only as a component. */
export function check_template(analysis: Analysis, template: Template): void {
	const { node, scope, uses } = template;
	const fail = (at: object, reason: string) => refuse_in_place(analysis, template, at, reason);

	if (uses.length === 0) {
		refuse(analysis.source, node.start, 'nothing uses this animated template. Delete it');
	}
	if (node.isolated) fail(node, 'it is isolated');
	if (node.options) fail(node.options, 'it has its own options');

	const recursion = uses.find((use) => contains(node, use));
	if (recursion) fail(recursion, 'it renders itself');

	const effect = analysis.effects.find((each) => node.fragment.nodes.includes(each));
	if (effect) fail(effect, 'its effect needs a component to live in');

	const sibling = node.fragment.nodes.find(
		(each) =>
			!is_element(each) && !['Comment', 'ConstTag', 'DeclarationTag', 'Text'].includes(each.type)
	);
	if (sibling)
		fail(
			sibling,
			'an animated element must be alone in its `{#each}`, and this would stand beside it'
		);

	for (const reference of analysis.references.filter((each) => each.scope.isWithin(scope))) {
		const { name, kind, binding, parent } = reference;
		const is_own = reference.scope.template === template;

		if (kind === 'store' && binding?.scope === scope) {
			fail(reference, `it subscribes to its own \`${name}\``);
		}
		if (is_own && ['$$props', '$$restProps', '$$slots'].includes(name)) {
			fail(reference, `it uses \`${name}\``);
		}
		if (is_own && name === '$props' && parent.type === 'MemberExpression') {
			fail(reference, 'it uses `$props.id()`');
		}
		if (binding?.scope === scope && is_type_parameter(analysis, binding)) {
			const dropped = [template.propsDeclaration, node.generics];
			const stays = !dropped.some((range) => range && contains(range, reference));
			if (stays) fail(reference, `it names its type parameter \`${name}\``);
		}
	}

	const call = node.fragment.nodes.map(setup_call).find(Boolean);
	if (call) fail(call, 'this call may need its context, as `setContext` and `onMount` do');
}

/** Refuses a tag at which the template's markup would mean something else. */
export function check_use(analysis: Analysis, template: Template, tag: Compiler.Tag): void {
	const fail = (reason: string) => refuse_in_place(analysis, template, tag.node, reason);

	if (isolated_around(tag.scope) !== isolated_around(template.scope)) {
		fail('this tag is in an isolated template');
	}
	const name = analysis.findShadowed(tag);
	if (name) fail(`it uses \`${name}\`, which means something else at this tag`);
}

/** Whether a block or a function of a template declares `name` at `scope`. Those keep their names. */
export function declares_inside({ scope: top }: Template, scope: Scope, name: string): boolean {
	const found = scope.find(name)?.scope;
	return found !== top && !!found?.isWithin(top);
}
