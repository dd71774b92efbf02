import type { AST } from 'svelte/compiler';
import { callee_name, contains, each_node, is_element, span, type Node, type Tag } from '../ast.ts';
import { isolated_around, type Analysis, type Template } from '../analysis.ts';
import { is_type_parameter } from '../generics.ts';
import { refuse } from '../refusal.ts';

export const MOVE_ROOT =
	'Put the animated element into the `{#each}`, and keep only its content in the template';

/** The `animate:` on a template's root element. */
export function animation_of({ node }: Template): AST.AnimateDirective | undefined {
	return node.fragment.nodes
		.flatMap((each) => (is_element(each) ? each.attributes : []))
		.find((each) => each.type === 'AnimateDirective');
}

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
		`${subject}. Nor can it be put in place, since ${reason}. ${MOVE_ROOT}`
	);
}

/** Refuses what needs a component of its own. */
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
	if (sibling) fail(sibling, 'this cannot stand beside the element there');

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
		if (binding?.scope === scope && is_type_parameter(binding)) {
			const dropped = [template.propsDeclaration, node.generics];
			const stays = !dropped.some((range) => range && contains(range, reference));
			if (stays) fail(reference, `it names its type parameter \`${name}\``);
		}
	}

	const call = node.fragment.nodes.map(setup_call).find(Boolean);
	if (call) fail(call, 'this call may need its context, as `setContext` and `onMount` do');
}

/** A call that a declaration makes once, while the component starts. */
function setup_call(tag: Node): Node | undefined {
	if (tag.type !== 'DeclarationTag') return undefined;

	let found: Node | undefined;
	each_node(tag, (node) => {
		const name = callee_name(node);
		if (node.type === 'CallExpression' && !name?.startsWith('$')) found ??= node;
		return !node.type.includes('Function') && !name?.startsWith('$derived');
	});
	return found;
}

/** Refuses a tag at which the markup would mean something else. */
export function check_use(analysis: Analysis, template: Template, tag: Tag): void {
	const { scope } = analysis.markup.get(tag)!;
	const fail = (at: object, reason: string) => refuse_in_place(analysis, template, at, reason);

	if (isolated_around(scope) !== isolated_around(template.scope)) {
		fail(tag, 'this tag is in an isolated template');
	}

	for (const { name, kind, binding } of analysis.references.filter((each) =>
		contains(template.node, each)
	)) {
		if (binding?.scope.isWithin(template.scope) || kind === 'rune') continue;
		if (scope.find(name, kind === 'type' ? 'type' : 'value') === binding) continue;
		fail(tag, `its \`${name}\` means something else here`);
	}

	// A string may name a template too.
	for (const { node, visible } of analysis.tags.filter(({ node }) =>
		contains(template.node, node)
	)) {
		const nearer = analysis.templates.find(
			(each) =>
				!contains(template.node, each.node) &&
				scope.isWithin(each.scope.parent!) &&
				visible.has(each.name!) &&
				!template.scope.isWithin(each.scope.parent!)
		);
		if (nearer) fail(node, `\`${nearer.name}\` names another template where it is used`);
	}
}
