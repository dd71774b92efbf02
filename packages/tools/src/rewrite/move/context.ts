// A template always behaves as if it had a component context. In production, stock Svelte gives a
// file one only if its own code seems to need it, and the file then runs in that of its parent.
import { Edits } from '#shared/edits';
import { analyze_text, used_names } from '../analysis.ts';
import { callee_name, contains, each_node, type Node } from '../ast.ts';
import { free_name } from '../names.ts';
import { Additions, extend_scripts } from '../script.ts';
import { try_compile } from '../verify.ts';
import { Move, type OutputFile, type Plan } from './plan.ts';

/** Returns `text`, which is what became of `output`, with a call that keeps its context if it needs one. */
export function keep_context(
	plan: Plan,
	output: OutputFile,
	text: string,
	runes?: boolean
): string {
	if (!relies_on_context(plan, output)) return text;

	// Only the generated code tells whether Svelte gives the file a context anyway.
	const { path } = plan.analysis.source;
	if (try_compile(path, text, runes, 'client').code?.includes('$.push($$props')) return text;

	const result = analyze_text(path, text);
	const taken = used_names(result);
	const name = free_name('getAllContexts', (each) => taken.has(each));
	const specifier = name === 'getAllContexts' ? name : `getAllContexts as ${name}`;

	const script = new Additions();
	script.imports.add(`import { ${specifier} } from ${result.source.quote('svelte')};`);
	script.tail.push(`// Gives this component a context of its own, in production too.\n${name}();`);

	const edits = new Edits(text);
	extend_scripts(result.source, edits, new Additions(), script);
	return String(edits);
}

function relies_on_context(plan: Plan, output: OutputFile): boolean {
	const nodes = [...plan.analysis.markup.keys()];

	// These blocks ask the context for the mode, and a legacy parent would give the wrong one.
	const asks_mode = (node: Node): boolean =>
		(node.type === 'KeyBlock' || node.type === 'AwaitBlock') && plan.output_at(node) === output;
	if (output.mode.runes && nodes.some(asks_mode)) return true;

	// Content runs in the context of the template, so its `setContext` must not reach the host's.
	const tags =
		output instanceof Move ? output.template.uses.filter(({ kind }) => kind === 'tag') : [];
	return nodes.some((node) => setup_call(node) && tags.some((tag) => contains(tag, node)));
}

/** A call that a declaration makes once, while the component starts. */
export function setup_call(tag: Node): Node | undefined {
	if (tag.type !== 'DeclarationTag') return undefined;

	let found: Node | undefined;
	each_node(tag, (node) => {
		const name = callee_name(node);
		if (node.type === 'CallExpression' && !name?.startsWith('$')) found ??= node;
		return !node.type.includes('Function') && !name?.startsWith('$derived');
	});
	return found;
}
