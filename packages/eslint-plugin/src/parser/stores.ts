import type { Scope } from 'eslint';
import type { Node } from 'estree';
import type { AST } from 'svelte-eslint-parser';
import type { ParseResult } from '../official.ts';
import { remove_variable } from './scope.ts';

const READ_ONLY = {
	isRead: () => true,
	isReadOnly: () => true,
	isWrite: () => false,
	isWriteOnly: () => false,
	isReadWrite: () => false
};

/** Removes the `{let $name = name}` of a disguise, and makes each `$name` a read of `name`. */
export function restore_store({ scopeManager }: ParseResult, tag: AST.SvelteDeclarationTag): void {
	const siblings: unknown[] = (tag.parent as AST.SvelteElement).children;
	siblings.splice(siblings.indexOf(tag), 1);

	const [start, end] = tag.range;
	const is_written = ({ identifier: { range } }: Scope.Reference) =>
		range![0] < start || range![0] >= end;

	const [subscription] = scopeManager.getDeclaredVariables(tag.declaration as unknown as Node);
	const { scope, name } = subscription;
	const own = scope.references.filter((reference) => !is_written(reference));
	const store = own.find(({ resolved }) => resolved !== subscription)?.resolved;

	remove_variable(scope, name);
	for (let each: Scope.Scope | null = scope; each; each = each.upper) {
		each.references = each.references.filter(is_written);
		each.through = each.through.filter(is_written);
	}

	// A store of an inner block is the compiler's error to report.
	if (!store) return;

	// `$name = 1` calls the store's `set`, and does not assign `name`.
	const reads = subscription.references.map((each) =>
		Object.assign(each, READ_ONLY, { resolved: store })
	);
	store.references = [...store.references, ...reads]
		.filter(is_written)
		.sort((a, b) => a.identifier.range![0] - b.identifier.range![0]);
}
