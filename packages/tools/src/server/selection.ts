// Moves selected markup into a new template that stands in its place. A template sees what
// surrounds its definition, so the markup needs no props and keeps its types.
import type { Analysis, AST } from 'svelte/compiler';
import { walk } from 'zimmerframe';
import { contains } from '#shared/lines';
import { is_component_tag, type Markup, type Span } from '../typecheck/markup.ts';

export type Extraction = { edits: (Span & { text: string })[] } | { reason: string };

type Child = AST.Fragment['nodes'][number];

interface Selection extends Span {
	nodes: Child[];
	/** From the root down to the fragment that holds the nodes. */
	path: AST.SvelteNode[];
}

/** The run of sibling nodes that `range` covers, if it covers nothing else but white space. */
function select(source: string, root: AST.Root, range: Span): Selection | null {
	const text = source.slice(range.start, range.end);
	const start = range.end - text.trimStart().length;
	const end = range.start + text.trimEnd().length;
	let found: Selection | null = null;

	walk<AST.SvelteNode, null>(root.fragment, null, {
		Fragment(fragment, { path, next }) {
			const nodes = fragment.nodes.filter((node) => node.start < end && start < node.end);
			const [first, last] = [nodes[0], nodes.at(-1)!];
			const is_whole =
				nodes.some((node) => node.type !== 'Text') &&
				(first.type === 'Text' ? first.start <= start : first.start === start) &&
				(last.type === 'Text' ? end <= last.end : last.end === end) &&
				nodes.every((node, index) => index === 0 || nodes[index - 1].end === node.start);
			if (is_whole) found = { start, end, nodes, path: [...path, fragment] };
			else next();
		}
	});
	return found;
}

function visit_all(
	nodes: AST.SvelteNode[],
	visitor: (node: AST.SvelteNode, path: AST.SvelteNode[]) => void
): void {
	for (const each of nodes) {
		walk<AST.SvelteNode, null>(each, null, {
			_(node, { path, next }) {
				visitor(node, path);
				next();
			}
		});
	}
}

function declares(node: Child, { id, declaration }: Analysis.Binding): boolean {
	return contains(node, (id ?? declaration) as Span);
}

/** What would mean the new template's own, or would no longer reach the component that it is for. */
function own_form(node: AST.SvelteNode, path: AST.SvelteNode[]): string | null {
	if (path.some(({ type }) => type === 'InlineTemplate')) return null;
	if (node.type === 'SlotElement' || node.type === 'SvelteSelf') return `<${node.name}>`;
	if (node.type === 'OnDirective' && !node.expression) return `on:${node.name}`;
	if (node.type === 'Attribute' && node.name === 'slot' && path.length === 1) return 'slot="…"';
	if (
		node.type === 'Identifier' &&
		['$$props', '$$restProps', '$$slots', '$props'].includes(node.name)
	) {
		return node.name;
	}
	return null;
}

function objection({ bindings }: Markup, selection: Selection): string | null {
	const { nodes } = selection;
	let form: string | null = null;
	visit_all(nodes, (node, inner) => (form ??= own_form(node, inner)));
	if (form) return `${form} would mean something else in a template.`;

	// A script, a string or a component may use a snippet or a template.
	const definition = nodes.find((node) => node.type === 'InlineTemplate' && node.id !== null);
	const needed = bindings.find(({ kind, declaration, references }) => {
		if (kind === 'snippet') return nodes.includes(declaration as Child);
		const is_selected = nodes.some(
			(node) => 'declaration' in node && node.declaration === declaration
		);
		return is_selected && references.some((reference) => !contains(selection, reference));
	});

	const name = (definition as AST.InlineTemplate | undefined)?.id!.name ?? needed?.name;
	return name === undefined ? null : `${name} would be out of reach of the rest of the file.`;
}

/** Whether white space is content in any of these nodes. */
function keeps_whitespace(nodes: AST.SvelteNode[], ancestors: AST.SvelteNode[]): boolean {
	const is_literal = (node: AST.SvelteNode) =>
		node.type === 'RegularElement' && ['pre', 'textarea'].includes(node.name);
	let found = ancestors.some(is_literal);
	visit_all(nodes, (node, path) => {
		const is_string = node.type === 'Text' && path.at(-1)?.type !== 'Fragment' && path.length > 0;
		const text = node.type === 'TemplateElement' ? node.value.raw : is_string ? node.raw : '';
		found ||= is_literal(node) || text.includes('\n');
	});
	return found;
}

/** The indentation before `offset`, or `null` if it does not begin its line. */
function indentation(source: string, offset: number): string | null {
	const before = source.slice(source.lastIndexOf('\n', offset) + 1, offset).replace('\uFEFF', '');
	return before.trim() === '' ? before : null;
}

export function extract_selection(source: string, markup: Markup, range: Span): Extraction | null {
	const selection = select(source, markup.ast, range);
	if (!selection) return null;

	const reason = objection(markup, selection);
	if (reason) return { reason };

	// Directly in a component tag a definition would become a prop, so it goes before the tag.
	const { start, end, nodes, path } = selection;
	let at = start;
	for (let depth = path.length - 2; is_component_tag(path[depth]); depth -= 2) {
		at = (path[depth] as AST.Component).start;
	}

	// What those tags declare is out of the definition's sight, and becomes a prop.
	const { scope } = markup.markup.get(
		path.find((node) => (node as Child).start === at) ?? nodes[0]
	)!;
	const props = new Set<string>();
	for (const reference of markup.references) {
		const { name, binding } = reference;
		if (!binding || !contains(selection, reference) || scope.isWithin(binding.scope)) continue;
		if (!nodes.some((node) => declares(node, binding))) props.add(name);
	}

	let name = 'Extracted';
	for (let count = 2; source.includes(name); count++) name = `Extracted${count}`;

	const eol = source.includes('\r\n') ? '\r\n' : '\n';
	const step = /^[ \t]+(?=\S)/m.exec(source)?.[0] ?? '\t';
	const outer = keeps_whitespace(nodes, path) ? null : indentation(source, at);
	let body = source.slice(start, end);
	if (outer !== null) {
		const inner = indentation(source, start) ?? outer;
		const lines = (inner + body).split(eol).map((line) => {
			const bare = line.startsWith(inner) ? line.slice(inner.length) : line;
			return bare && outer + step + bare;
		});
		body = ['', ...lines, outer].join(eol);
	}

	const lets = [...props].map((prop) => ` let:${prop}`).join('');
	const gap = outer === null ? '' : eol + eol + outer;
	const definition = `<svelte:template name="${name}"${lets}>${body}</svelte:template>${gap}`;
	const tag = `<${name}${[...props].map((prop) => ` {${prop}}`).join('')} />`;
	return {
		edits:
			at === start
				? [{ start, end, text: definition + tag }]
				: [
						{ start: at, end: at, text: definition },
						{ start, end, text: tag }
					]
	};
}
