import type * as ES from 'estree';
import type { Node } from '../../../../upstream/types.ts';
import type { Template } from '../../../model.ts';
import { every_child } from '../../../utils/copy.ts';
import { body_scope } from '../../../utils/scope.ts';

/** The names under which upstream keeps a component's subscriptions, on the client and on the server. */
const CONTAINERS = ['$$stores', '$$store_subs'];

function is_container(node: Node): node is ES.Identifier {
	return node.type === 'Identifier' && CONTAINERS.includes(node.name);
}

/** `$$stores` or `$$store_subs ??= {}`. */
function passes_container(node: Node): boolean {
	return is_container(node.type === 'AssignmentExpression' ? node.left : node);
}

/** `$count` for `$.store_get(count, '$count', $$stores)` and upstream's other calls of that form. */
function subscription_of(node: Node): ES.Literal['value'] {
	if (node.type !== 'CallExpression' || !node.arguments.some(passes_container)) return;

	const names = node.arguments.filter((argument) => argument.type === 'Literal');
	return names.findLast(({ value }) => typeof value === 'string')?.value;
}

/**
 * A template's container would hide that of the component around it, whose stores it may use too.
 * So its own gets another name, everywhere but in the calls about a store of that component.
 */
export function separate_stores(template: Template, code: Node[]): void {
	if (template.stores.length === 0 || template.hoisted) return;

	const own = template.unit.file.scope_root.unique('$$own_stores');
	const scope = body_scope(template);

	function visit(node: Node): true {
		const name = subscription_of(node);
		const is_outer_store = typeof name === 'string' && !template.stores.includes(scope.get(name)!);

		if (is_container(node)) node.name = own.name;
		every_child(node, (child) => (is_outer_store && passes_container(child)) || visit(child));
		return true;
	}

	code.forEach(visit);
}
