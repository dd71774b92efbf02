import type { AST } from 'svelte/compiler';
import { contains, find_await, is_element, span, type Node } from '../ast.ts';
import type { Analysis, Binding, Reference, Template, Use } from '../analysis.ts';
import { refuse } from '../refusal.ts';
import type { Move, Plan } from './plan.ts';

export const MOVE_ROOT =
	'Put the animated element into the `{#each}`, and keep only its content in the template';

/** The `animate:` on a template's root element. */
export function animation_of({ node }: Template): AST.AnimateDirective | undefined {
	return node.fragment.nodes
		.flatMap((each) => (is_element(each) ? each.attributes : []))
		.find((each) => each.type === 'AnimateDirective');
}

/** Refuses what would compile in a file of its own, but mean something else there. */
export function check_limits(plan: Plan): void {
	const { source } = plan.analysis;

	for (const move of plan.moves.values()) {
		const animation = animation_of(move.template);
		if (animation) {
			const reason = `\`${move.template.name}\` has \`animate:\` on its root, so it cannot be a file`;
			refuse(source, animation.start, `${reason}. ${MOVE_ROOT}`);
		}

		for (const reference of move.references) {
			const reason = limit_of(plan.analysis, move, reference);
			if (reason) refuse(source, reference.start, reason);
		}
	}

	for (const use of plan.uses) {
		const hidden = [...plan.move_of(use).captures.keys()].find((each) =>
			is_hidden_by_boundary(plan.analysis, each, use)
		);
		if (hidden) {
			const reason = `\`${use.template.name}\` needs \`${hidden.name}\`, which stock Svelte keeps from the \`failed\` and \`pending\` of its boundary`;
			refuse(source, use.start, `${reason}. Declare \`${hidden.name}\` above the boundary`);
		}

		const leaking = find_leaking(plan, use);
		if (leaking) {
			const reason = `on the server, stock Svelte would pass this \`${leaking.name}\` to \`${use.template.name}\`, which needs the outer one`;
			refuse(source, span(leaking.id!).start, `${reason}. Rename it`);
		}

		const waits =
			use.kind === 'lookup' && find_await((use.tag.node as AST.SvelteComponent).expression);
		if (!waits) continue;
		const reason = 'stock Svelte cannot `await` in `this`. Await the value in a `$derived` first';
		refuse(source, span(waits).start, reason);
	}

	const wrapped = [...plan.moves.values()].find(({ wrapper }) => wrapper);
	const construction = wrapped && plan.analysis.references.find(is_class_api);
	if (construction) {
		const reason = `\`${wrapped.template.name}\` captures variables, so it cannot become a class for \`new\``;
		refuse(source, construction.start, `${reason}. Use \`mount\` or \`createClassComponent\``);
	}

	const hook = plan.host.references.find(is_update_hook);
	if (hook && [...plan.moves.values()].some(({ captures }) => captures.size > 0)) {
		const reason = `\`${hook.name}\` would miss the updates of markup that moves to another file`;
		refuse(source, hook.start, `${reason}. Use a \`$:\` statement with \`tick()\` instead`);
	}
}

function limit_of(analysis: Analysis, move: Move, reference: Reference): string | undefined {
	const { name, binding } = reference;
	if (!binding && name === '$host') {
		return "`$host()` works only in the custom element's own file. Keep its value in a variable of the host";
	}
	if (!binding || binding.scope.isWithin(move.scope)) return undefined;

	if (reference.kind === 'type' && move.captures.has(binding) && binding.kind !== 'import') {
		return `the type \`${name}\` belongs to the host's instance, where no other file can reach it. Declare it in \`<script module>\``;
	}
	if (reference.write && move.mode.runes && is_item_of_store(analysis, binding)) {
		return `a change to \`${name}\` tells the store that holds its list, but only in the file of the \`{#each}\`. Write to the store by an index instead`;
	}
}

/** Whether a `<svelte:boundary>` declares a variable, and `use` is in its `failed` or `pending`. */
function is_hidden_by_boundary({ markup }: Analysis, { scope }: Binding, use: Use): boolean {
	return !!scope.fragment?.nodes.some(
		(node) =>
			node.type === 'SnippetBlock' &&
			['failed', 'pending'].includes(node.expression.name) &&
			markup.get(node)!.parent?.type === 'SvelteBoundary' &&
			contains(node, use)
	);
}

/** A namesake of a capture in an element beside `use`. The server may declare it in the block around both. */
function find_leaking(plan: Plan, use: Use): Binding | undefined {
	const { bindings, markup } = plan.analysis;
	const { captures } = plan.move_of(use);
	const names = new Set([...captures.keys()].map(({ name }) => name));

	return bindings.find((binding) => {
		const { name, scope, declaration } = binding;
		if (!names.has(name) || captures.has(binding)) return false;

		const tag = scope.fragment?.nodes.find((node) =>
			node.type === 'DeclarationTag'
				? node.declaration === declaration
				: node.type === 'SnippetBlock' && node === declaration
		);
		let block = tag && markup.get(tag)!.parent;
		if (!block || !is_element(block) || contains(block, use)) return false;

		while (block && is_element(block)) block = markup.get(block)!.parent;
		return plan.output_of(scope) === plan.output_of(use.scope) && (!block || contains(block, use));
	});
}

/** Whether this is the `row` of `{#each $rows as row}`. */
function is_item_of_store({ references }: Analysis, { kind, declaration }: Binding): boolean {
	if (kind !== 'item' || declaration.type !== 'EachBlock') return false;

	let list: Node = declaration.expression;
	while (list.type === 'MemberExpression') list = list.object;
	return references.some((each) => each.kind === 'store' && contains(each, list));
}

/** Whether this is the `Cell` of `new Cell({ target })`, and may hold a template. */
function is_class_api({ parent, binding }: Reference): boolean {
	if (parent.type !== 'NewExpression' || !binding || binding.kind === 'import') return false;
	const [options] = parent.arguments;
	const properties = options?.type === 'ObjectExpression' ? options.properties : [];
	return properties.some(
		(each) => 'key' in each && 'name' in each.key && each.key.name === 'target'
	);
}

function is_update_hook({ name, binding }: Reference): boolean {
	return (name === 'beforeUpdate' || name === 'afterUpdate') && binding?.kind === 'import';
}
