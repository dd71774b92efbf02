import { contains, find_await, span, type Node } from '../ast.ts';
import type { Binding, Scope, Use } from '../analysis.ts';
import { hang, indent_at, is_blank, starts_line } from '../layout.ts';
import { refuse } from '../refusal.ts';
import { comments_above, needs_lifting } from './declarations.ts';
import type { Move, Plan, OutputFile } from './plan.ts';

/** Puts a wrapper's declaration where its captures are in scope, ahead of all its uses. */
export function declare_wrapper(plan: Plan, move: Move, declaration: string): void {
	const { source, module } = plan.analysis;
	const { scope } = move.wrapper!;
	const output = plan.output_of(scope);

	if (!is_in_script(plan, move)) {
		const reason = `\`${move.template.name}\` is used as a value and captures a variable of its block, which legacy mode cannot express`;
		if (!output.mode.runes && (output !== plan.host || output.mode.certain)) {
			refuse(source, move.template.node.start, `${reason}. Pass the variable as a prop`);
		}
		const { instance } = scope.template?.node ?? source.ast;
		const early =
			instance && move.template.binding?.references.find((use) => contains(instance, use));
		if (early) {
			const reason = `\`${early.name}\` is a value here, but needs a variable that the markup declares`;
			refuse(source, early.start, `${reason}. Declare that variable in the script`);
		}

		// Outside runes mode `{@const}` tags run first, so what they use must be one too.
		const uses = move.template.binding?.references ?? [];
		const feeds_const = scope.fragment!.nodes.some(
			(node) => node.type === 'ConstTag' && uses.some((use) => contains(node, use))
		);
		insert_tag(plan, scope, (feeds_const ? '@' : '') + declaration, move);
	} else if (scope !== module && waits_for_captures(plan, move)) {
		output.script.tail.push(`${declaration};`);
	} else {
		plan.script_of(scope).head.push(`${declaration};`);
		if (!output.mode.runes && scope !== module) keep_reactive(output, move);
	}
}

/** Does what `bind:this` on a definition did: assigns before the markup around it renders. */
export function assign_bound(plan: Plan, use: Use & { kind: 'bind' }, component: string): void {
	const { source, markup } = plan.analysis;
	const output = plan.output_of(use.scope);
	const move = plan.move_of(use);

	const { expression } = use.node;
	const text = (node: object): string => output.edits.slice(span(node));
	const assignment =
		expression.type === 'SequenceExpression'
			? `void (${text(expression.expressions[1])})(${component})`
			: `${text(expression)} = ${component}`;

	let { parent } = markup.get(use.template.node)!;
	while (parent?.type === 'RegularElement') parent = markup.get(parent)!.parent;

	const own = output.scope.template?.node ?? null;
	const at_top = parent === own && (!own || own.isolated);
	if (!at_top || (move.wrapper && !is_in_script(plan, move))) {
		const reason =
			'`bind:this` on this definition lasts as long as its block, which only a template can do';
		refuse(source, use.start, `${reason}. Move the definition to the top level`);
	}

	// A `svelte-ignore` above the definition must now stand above the assignment.
	const code = 'ownership_invalid_mutation';
	const is_ignored = comments_above(source, use.template.fragment, use.template.node).some(
		({ data }) => data.trim().startsWith('svelte-ignore') && data.includes(code)
	);
	output.script.tail.push(`${is_ignored ? `// svelte-ignore ${code}\n` : ''}${assignment};`);
}

/** A script sees nothing that the markup declares, except in a new file, where that is lifted. */
function is_in_script(plan: Plan, { wrapper, captures }: Move): boolean {
	const { module, source } = plan.analysis;
	const { scope } = wrapper!;
	const output = plan.output_of(scope);
	if (scope !== output.scope) return scope === module;

	const { fragment } = output.scope.template?.node ?? source.ast;
	const lifted = output.scope.template && needs_lifting(output.scope.template);
	return lifted || !fragment.nodes.some((node) => declares_any(node, captures));
}

function declares_any(node: Node, bindings: Map<Binding, unknown>): boolean {
	if (node.type !== 'ConstTag' && node.type !== 'DeclarationTag') return false;
	return [...bindings.keys()].some(({ declaration }) => declaration === node.declaration);
}

/** After an `await`, Svelte holds back only the markup that names what is declared later. */
function waits_for_captures(plan: Plan, { wrapper, captures, template }: Move): boolean {
	const { source } = plan.analysis;
	const { instance } = wrapper!.scope.template?.node ?? source.ast;
	const pause = instance && find_await(instance);
	if (!pause) return false;

	const late = [...captures.keys()].find(
		({ declaration }) => contains(instance, declaration) && span(declaration).end >= span(pause).end
	);
	const early = template.binding?.references.find((reference) => contains(instance, reference));
	if (late && early) {
		const reason = `\`${early.name}\` is a value here, but needs \`${late.name}\`, which waits for an \`await\``;
		refuse(source, early.start, `${reason}. Pass \`${late.name}\` as a prop`);
	}
	return late !== undefined;
}

/** Adds a declaration tag at the top of a block, but below any `{@const}` that `move` captures. */
function insert_tag(plan: Plan, scope: Scope, declaration: string, { captures }: Move): void {
	const { text, guarded } = plan.analysis.source;
	const { edits } = plan.output_of(scope);
	const nodes = scope.fragment!.nodes.filter((node) => node.type !== 'Text' || !is_blank(node.raw));

	const after = nodes.findLast((node) => node.type === 'ConstTag' && declares_any(node, captures));
	const { start } = after ?? nodes[0];
	const own_line = start > 0 && starts_line(guarded, start);
	const tag = hang(`${own_line ? '\n' : ''}{${declaration}}`, indent_at(text, start));

	// Not on the line of the first node, because that may be a definition, and be removed.
	edits.insert(after?.end ?? scope.fragment!.nodes[0].start, tag);
}

/** In legacy mode a variable is reactive only if the markup or a `$:` statement reads it. */
function keep_reactive(output: OutputFile, { captures }: Move): void {
	const names = [...captures.keys()]
		.filter(({ kind, scope }) => scope === output.scope && (kind === 'let' || kind === 'const'))
		.filter(({ references }) => references.some(({ write }) => write))
		.map(({ name }) => name);
	if (names.length === 0) return;

	const comment = '// Only what the markup or a `$:` statement reads is reactive.';
	output.script.tail.push(`${comment}\n$: void [${names.join(', ')}];`);
}
