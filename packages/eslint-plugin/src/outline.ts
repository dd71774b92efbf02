import { parse, type AST } from 'svelte/compiler';
import { markup_of } from './official.ts';
import type { Span } from './text.ts';

type Node = AST.Fragment['nodes'][number];

export interface Definition {
	node: AST.InlineTemplate;
	/** The element or block that holds it. */
	parent: Node | null;
	/** Where its name is visible. */
	scope: Span;
	/** What stands between its tags. */
	body: Span;
}

/** Where our syntax stands in a file, by the compiler's own parser. */
export interface Outline {
	root: AST.Root;
	/** In source order. Leaves out what stands inside an isolated template. */
	definitions: Definition[];
	/** Every `<svelte:component>`, also inside isolated templates. */
	uses: AST.SvelteComponent[];
	/** `<svelte:window>` and its like in the body of a definition. */
	specials: Array<Span & { name: string }>;
}

const SPECIALS = ['svelte:head', 'svelte:window', 'svelte:document', 'svelte:body'];

let last: { text: string; outline: Outline | null } | undefined;

/** Returns `null` for a file with no template. Throws the compiler's error for a broken one. */
export function outline_of(text: string): Outline | null {
	if (!text.includes('<svelte:template')) return null;

	// The processor and the parser ask for the same text in turn.
	if (last?.text !== text) last = { text, outline: read_outline(text) };
	return last.outline;
}

function read_outline(text: string): Outline | null {
	const root = parse(markup_of(text), { modern: true });
	const outline: Outline = { root, definitions: [], uses: [], specials: [] };

	function visit({ nodes }: AST.Fragment, parent: Node | null, isolated: boolean): void {
		for (const node of nodes) {
			if (node.type === 'SvelteComponent') outline.uses.push(node);

			if (parent && !isolated && 'name' in node && SPECIALS.includes(node.name)) {
				outline.specials.push(node);
			}

			if (node.type === 'InlineTemplate' && !isolated) {
				const scope = { start: nodes[0].start, end: nodes.at(-1)!.end };
				outline.definitions.push({ node, parent, scope, body: body_of(node) });
			}

			for (const value of Object.values(node)) {
				if (value?.type !== 'Fragment') continue;
				visit(value, node, isolated || (node.type === 'InlineTemplate' && node.isolated));
			}
		}
	}

	visit(root.fragment, null, false);
	return outline.definitions.length > 0 ? outline : null;
}

function body_of({ fragment, options, instance, css, end }: AST.InlineTemplate): Span {
	const parts = [fragment.nodes[0], fragment.nodes.at(-1), options, instance, css].filter(
		(part) => !!part
	);
	if (parts.length === 0) return { start: end, end };

	return {
		start: Math.min(...parts.map((part) => part.start)),
		end: Math.max(...parts.map((part) => part.end))
	};
}

/** The name of the constant that a template declares: only one that can be a component's tag. */
export function variable_of({ id }: AST.InlineTemplate): string | null {
	return id && /^\p{Lu}[^-]*$/u.test(id.name) ? id.name : null;
}

export function is_isolated({ node, body }: Definition): boolean {
	return node.isolated && body.start < body.end;
}
