// A template reads a prop when it needs the value, and a legacy file's `export let` reads it at once.
import type { Edits } from '#shared/edits';
import { references_in, type Analysis, type Binding, type Template } from '../analysis.ts';
import { contains, each_node, find_attribute, is_element, span } from '../ast.ts';
import type { Node, Tag } from '../ast.ts';

/** Turns `name={user.name}` into `name={user?.name}`, if the template may not read `name` while there is no `user`. */
export function defer_failure(analysis: Analysis, edits: Edits, template: Template, tag: Tag) {
	if (template.node.isolated) return;

	for (const { name, bindings } of template.props) {
		const [value, more] = [find_attribute(tag, name)?.value].flat();
		if (more || typeof value !== 'object' || value.type !== 'ExpressionTag') continue;
		if (is_read_at_once(template, bindings)) continue;

		for (const reference of references_in(analysis, value)) {
			const { parent, binding, kind, end } = reference;
			const is_object =
				parent.type === 'MemberExpression' && span(parent).start === reference.start;
			const is_plain =
				is_object && !parent.optional && reference.start === span(value.expression).start;
			if (!is_plain || reference.write || !(kind === 'store' || may_be_empty(binding))) continue;
			edits.insert(end, parent.computed ? '?.' : '?');
		}
	}
}

/** Whether a variable is a prop or gets other values, any of which may be `null`. */
function may_be_empty(binding: Binding | null): boolean {
	if (binding?.kind !== 'let') return false;
	return !!binding.exported || binding.references.some(({ write }) => write === 'assign');
}

/** Whether one of `bindings` is read outside all functions, blocks and content. */
function is_read_at_once({ node }: Template, bindings: Binding[]): boolean {
	const later: Node[] = [];
	each_node(node.fragment, (each) => {
		if (each.type.includes('Function')) later.push(each);
		if (is_element(each)) return;
		for (const child of Object.values(each))
			if (child?.type === 'Fragment') later.push(...child.nodes);
	});

	const references = bindings.flatMap((binding) => binding.references);
	return references.some((reference) => !later.some((each) => contains(each, reference)));
}
