// The legacy AST is what stock svelte-check, svelte-package and the editor read, through svelte2tsx.
// They know no templates, so we show them none: a definition, and a tag that may render one, become
// comments. What those tools must still see of that text is kept between the comments.
import type { AST } from 'svelte/compiler';
import { is_reserved, is_rune } from 'upstream/../utils.js';
import { regex_valid_component_name } from 'upstream/phases/1-parse/state/element.js';
import type { Child, Context, Node, Table, Tag, Walk } from '../upstream/types.ts';

interface Span {
	start: number;
	end: number;
}

/** A node of either AST, of which we read little more than its place. */
type Loose = Span & { type: string; name?: string; [key: string]: unknown };

/** How an identifier is meant. */
type Role = 'value' | 'type' | 'declaration';

const DECLARING_KEYS = ['id', 'params', 'param', 'parameters', 'context', 'error'];
const SKIPPED_KEYS = ['metadata', 'loc', 'name_loc', 'css', 'instance', 'options', 'label', 'meta'];
const HOST_OBJECTS = ['$$props', '$$restProps', '$$slots'];

function role_of(node: Loose, key: string, role: Role): Role | null {
	if (SKIPPED_KEYS.includes(key) || (key === 'right' && node.type === 'TSQualifiedName'))
		return null;
	if ((key === 'key' || key === 'property') && !node.computed) return null;
	if (key.startsWith('type') || key === 'returnType') return 'type';
	if (role !== 'value') return role;

	const declares =
		DECLARING_KEYS.includes(key) ||
		node.type === 'LetDirective' ||
		(node.type === 'AwaitBlock' && key === 'value') ||
		(node.type === 'SnippetBlock' && key === 'expression');
	return declares ? 'declaration' : role;
}

/** Visits `node` and all below it, unless `visit` returns `false`. */
function scan(node: unknown, visit: (node: Loose, role: Role) => unknown, role: Role = 'value') {
	if (Array.isArray(node)) {
		for (const item of node) scan(item, visit, role);
		return;
	}
	const loose = node as Loose | null;
	if (typeof loose?.type !== 'string' || visit(loose, role) === false) return;

	for (const key in loose) {
		const inner = typeof loose[key] === 'object' && role_of(loose, key, role);
		if (inner) scan(loose[key], visit, inner);
	}
}

/** The variable that a node mentions, with the place of its name. */
function mention(node: Loose): (Span & { name: string }) | null {
	if (node.type === 'Identifier') {
		return { name: node.name!, start: node.start, end: node.start + node.name!.length };
	}

	let start: number;
	if (node.type === 'Component') start = node.start + 1;
	else if (node.type === 'UseDirective') start = node.start + 'use:'.length;
	else if (node.type === 'AnimateDirective') start = node.start + 'animate:'.length;
	else if (node.type !== 'TransitionDirective') return null;
	else
		start =
			node.start + (node.intro && node.outro ? 'transition:' : node.intro ? 'in:' : 'out:').length;

	const [name] = node.name!.split('.');
	return { name, start, end: start + name.length };
}

function declared_in(nodes: unknown): Set<string> {
	const names = new Set<string>();
	scan(nodes, (node, role) => {
		if (node.type === 'Identifier' && role === 'declaration') names.add(node.name!);
		if (node.type === 'LetDirective' && !node.expression) names.add(node.name!);
		if (node.type === 'EachBlock' && node.index) names.add(node.index as string);
	});
	return names;
}

/** What we learn from the whole file before we hide any of it. */
function survey(root: AST.Root) {
	const names = new Set<string>();
	const bound = new Set<string>();
	const values = new Set<string>();
	const types = new Set<string>();
	/** Where a tag last declares each name. Before that place, to mention it is an error. */
	const declared_at = new Map<string, number>();

	scan(root.fragment, (node, role) => {
		if (node.type === 'Identifier') (role === 'type' ? types : values).add(node.name!);
		if (node.type === 'ConstTag' || node.type === 'DeclarationTag') {
			for (const name of declared_in(node)) declared_at.set(name, node.start);
		}
		if (node.type !== 'InlineTemplate') return;

		const { id, attributes } = node as unknown as AST.InlineTemplate;
		if (id && regex_valid_component_name.test(id.name) && !id.name.includes('.'))
			names.add(id.name);
		for (const attribute of attributes) {
			if (attribute.type === 'BindDirective') {
				if (attribute.expression.type === 'Identifier') bound.add(attribute.expression.name);
			}
		}
	});

	const top = new Set(
		root.fragment.nodes.map((node) => node.type === 'InlineTemplate' && node.id?.name)
	);
	return {
		tags: new Set([...names, ...bound]),
		constants: [...names].filter((name) => top.has(name) || values.has(name)),
		types: [...types].filter((name) => !is_reserved(name)),
		is_unsafe: (name: string, at: number) =>
			names.has(name) || bound.has(name) || (declared_at.get(name) ?? -1) > at
	};
}

type Survey = ReturnType<typeof survey>;

const comment = ({ start, end }: Span, data = '') => ({
	type: 'Comment',
	start,
	end,
	data,
	ignores: []
});

const is_slotted = (node: Child) =>
	'attributes' in node && node.attributes.some((each) => 'name' in each && each.name === 'slot');

/** Whether a child of a component tag makes sense only inside that tag. */
function needs_its_tag(node: Child): boolean {
	const types = ['ConstTag', 'DeclarationTag', 'SnippetBlock', 'InlineTemplate', 'SvelteFragment'];
	return types.includes(node.type) || is_slotted(node);
}

/** What must be seen of the hidden `nodes`: their scripts, and what they use of the host. */
function remains(
	source: string,
	owner: Span,
	nodes: Node[],
	facts: Survey,
	{ visit }: Context<null>
) {
	const declared = declared_in(nodes);
	const kept: Loose[] = [];

	// svelte2tsx finds scripts in the text, and takes any that is in no `{@html}` for the host's.
	const keep_script = ({ start, end }: Span) =>
		kept.push({
			type: 'RawMustacheTag',
			start,
			end,
			expression: { start: start + 1, end: start + 1 }
		});

	function keep_slot(node: Loose) {
		const slot = { type: 'Slot', name: 'slot', start: node.start, end: node.end, children: [] };
		// They give the host its slot props. A walk would also check them, outside of their scope.
		const attributes = (node.attributes as Node[]).map((attribute) => visit(attribute));
		kept.push(Object.defineProperty(slot, 'attributes', { value: attributes }));
	}

	// So that a variable of the host does not look unused. The tag takes a character on either side.
	function keep_name({ name, start, end }: Span & { name: string }) {
		const is_free = !declared.has(name) && !is_rune(name) && !is_reserved(name);
		if (!name || !is_free || facts.is_unsafe(name, owner.start)) return;

		declared.add(name);
		const identifiers = [{ type: 'Identifier', name, start, end }];
		kept.push({ type: 'DebugTag', start: start - 1, end: end + 1, identifiers });
	}

	function search(inside: unknown, unit: 'host' | 'template' | 'isolated') {
		scan(inside, (node, role) => {
			if (node.type === 'InlineTemplate') {
				if (node.instance) keep_script(node.instance as Span);
				search(node.fragment, node.isolated || unit === 'isolated' ? 'isolated' : 'template');
				return false;
			}

			const is_html =
				node.type === 'HtmlTag' && source.slice(node.start, node.end).includes('<script');
			if (is_html || (node.type === 'RegularElement' && node.name === 'script')) {
				keep_script(node);
				return false;
			}
			if (node.type === 'SlotElement' && unit === 'host') {
				keep_slot(node);
				return false;
			}
			// Alone, the variable would look as if it were never assigned.
			if (node.type === 'BindDirective' && node.name === 'this') return false;

			const found = role === 'value' && unit !== 'isolated' && mention(node);
			if (found && (unit === 'host' || !HOST_OBJECTS.includes(found.name))) keep_name(found);
		});
	}

	search(nodes, 'host');
	return kept;
}

/** `kept`, and comments over the rest of `span`. */
function fill(span: Span, kept: Span[]): Span[] {
	const children: Span[] = [];
	let start = span.start;
	for (const node of [...kept.toSorted((a, b) => a.start - b.start), null]) {
		const end = node?.start ?? span.end;
		if (start < end) children.push(comment({ start, end }));
		if (node) children.push(node);
		start = node?.end ?? end;
	}
	return children;
}

/**
 * Scripts use and export templates, and no node declares a variable for them. But svelte2tsx writes
 * the `@component` comment out at the top level of the module, where we can step out of it.
 */
function preamble({ constants, types }: Survey, is_ts: boolean, documentation: string): string {
	const code = constants.map((name) =>
		is_ts ? `var ${name}: any;` : `/** @type {any} */ var ${name};`
	);
	if (is_ts && types.length > 0) code.push(`type $$UsedInTemplates = [${types.join(', ')}];`);
	// The host's own comment must begin a line, and after `\n` svelte2tsx would put an asterisk.
	return `@component */ ${code.join(' ')}\r/** ${documentation.replace('@component', '').trim()}`;
}

export function walk_legacy(
	walk: Walk<null>,
	source: string,
	root: AST.Root,
	state: null,
	visitors: Table<null>
): Node {
	if (!root.metadata.has_templates) return walk(root, state, visitors);

	const facts = survey(root);
	const is_ts = root.metadata.ts;
	let documentation = '';
	let blank: Span | undefined;

	function hide(node: Child, hidden: Node[], shown: Child[], context: Context<null>): Node {
		const { start, end } = node;
		const kept = remains(source, node, hidden, facts, context);
		const children = fill(node, [...kept, ...shown.map((child) => context.visit(child) as Span)]);
		blank ??= children[0];

		if (node.type === 'InlineTemplate' && kept.length === 0) return children[0] as Node;
		// The content of a named slot must not count as `children` of the tag around it.
		const type = is_slotted(node) ? 'Text' : 'Fragment';
		return { type, start, end, data: '', children } as unknown as Node;
	}

	function tag(node: Tag, context: Context<null>) {
		const { attributes, fragment } = node;
		const is_ours =
			node.type === 'SvelteComponent' ||
			facts.tags.has(node.name) ||
			fragment.nodes.some(({ type }) => type === 'InlineTemplate');
		if (!is_ours) return visitors[node.type](node as never, context);

		const is_scope =
			attributes.some(({ type }) => type === 'LetDirective') || fragment.nodes.some(needs_its_tag);
		if (is_scope) return hide(node, [node], [], context);
		return hide(node, [{ ...node, fragment: { ...fragment, nodes: [] } }], fragment.nodes, context);
	}

	const legacy = walk(root, state, {
		...visitors,
		Component: tag,
		SvelteComponent: tag,
		SvelteSelf: tag,
		InlineTemplate: (node, context) => hide(node, [node], [], context),
		Comment(node, context) {
			if (node.data.includes('@component')) documentation = node.data;
			return visitors.Comment(node, context);
		}
	});

	// A walk passes through a node that it does not know. A formatter, which would print the
	// comments in the place of the user's code, stops at it.
	const { html } = legacy as unknown as { html: { children: object[] } };
	const children = blank ? [comment(blank, preamble(facts, is_ts, documentation))] : [];
	html.children.push({
		type: 'InlineTemplates',
		start: source.length,
		end: source.length,
		children
	});
	return legacy;
}
