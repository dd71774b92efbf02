import type { Node } from 'estree';
import type { AST } from 'svelte/compiler';
import { walk } from 'zimmerframe';
import type { ConvertOptions, Svelte2tsx } from './official.ts';

export interface Span {
	start: number;
	end: number;
}

/** The host or a template: what Svelte treats as one component. */
export interface Unit {
	node: AST.Root | AST.InlineTemplate;
	/** The unit that holds this one. */
	owner: Unit | null;
	/** The templates that are defined in this unit's own markup. */
	templates: Template[];
	/** The `<svelte:component>` tags of its own markup, and in a template the `<svelte:self>` tags. */
	uses: Use[];
	/** The variables and component tags that its own markup mentions. */
	names: Set<string>;
}

export interface Template extends Unit {
	node: AST.InlineTemplate;
	owner: Unit;
	index: number;
	fragment: AST.Fragment;
	/** The component tag that gets this template as a prop. */
	receiver: ComponentTag | null;
}

export interface Use {
	node: AST.SvelteComponent | AST.SvelteSelf;
	scope: Scope | null;
	/** The top-level node that holds the tag. */
	top: Top;
}

export interface Scope {
	templates: Map<string, Template>;
	parent: Scope | null;
}

/** A node of the top level, with all that is mentioned anywhere inside it. */
export interface Top {
	node: AST.SvelteNode;
	names: Set<string>;
	uses: Use[];
}

export interface Outline {
	/** The source with its scripts and styles blanked, which may be half typed or in any language. */
	markup: string;
	host: Unit & { node: AST.Root };
	templates: Template[];
	uses: Use[];
	tops: Top[];
}

export type ComponentTag = AST.Component | AST.SvelteComponent | AST.SvelteSelf;

export function is_component_tag(node: { type: string } | undefined): node is ComponentTag {
	return ['Component', 'SvelteComponent', 'SvelteSelf'].includes(node?.type ?? '');
}

/** Whether a template of this name declares a constant. */
export function is_tag_name(name: string): boolean {
	return /^\p{Lu}[$\u200c\u200d\p{ID_Continue}]*$/u.test(name);
}

/** ESTree's types leave out the offsets that Svelte's parser gives. */
export function span(node: Node): Span {
	return node as unknown as Span;
}

export function opening_tag({ markup }: Outline, node: AST.InlineTemplate): Span {
	const end = markup.indexOf('>', node.attributes.at(-1)?.end ?? node.start) + 1;
	return { start: node.start, end: end || node.end };
}

export function may_have_templates(source: string): boolean {
	return source.includes('<svelte:template');
}

export function in_scope(scope: Scope | null): Map<string, Template> {
	return new Map(scope ? [...in_scope(scope.parent), ...scope.templates] : []);
}

export function resolve(scope: Scope | null, name: string): Template | undefined {
	return scope ? (scope.templates.get(name) ?? resolve(scope.parent, name)) : undefined;
}

/** The name that a tag gives as a fixed string. */
export function static_name({ node }: Use): string | null {
	if (node.type !== 'SvelteComponent' || node.expression.type !== 'Literal') return null;
	return typeof node.expression.value === 'string' ? node.expression.value : null;
}

export function is_store(name: string): boolean {
	return name.length > 1 && name[0] === '$' && name[1] !== '$';
}

export const RUNES = ['$state', '$derived', '$effect', '$props', '$bindable', '$inspect', '$host'];

/** Stands in `names` for every rune, so that `$state` there is always a store. */
export const ANY_RUNE = '(rune)';

function mention(name: string, node: AST.SvelteNode, path: AST.SvelteNode[]): string | null {
	const [grandparent, parent] = [path.at(-2), path.at(-1)];
	if (parent?.type === 'MemberExpression' && !parent.computed && parent.property === node) {
		return null;
	}
	if (parent?.type === 'Property' && !parent.computed && !parent.shorthand && parent.key === node) {
		return null;
	}
	const [call, callee] =
		parent?.type === 'MemberExpression' ? [grandparent, parent] : [parent, node];
	const is_called = call?.type === 'CallExpression' && call.callee === callee;
	return is_called && RUNES.includes(name) ? ANY_RUNE : name;
}

/** The variable that a node of the markup mentions, if any. */
export function mentioned_by(node: AST.SvelteNode, path: AST.SvelteNode[]): string | null {
	switch (node.type) {
		case 'Identifier':
			return mention(node.name, node, path);
		case 'Component':
		case 'UseDirective':
		case 'TransitionDirective':
		case 'AnimateDirective':
			return node.name.split('.')[0];
		case 'StyleDirective':
			return node.value === true ? node.name : null;
		default:
			return null;
	}
}

function build(root: AST.Root, markup: string): Outline {
	const host = { node: root, owner: null, templates: [], uses: [], names: new Set<string>() };
	const outline: Outline = { markup, host, templates: [], uses: [], tops: [] };
	const by_node = new Map<AST.SvelteNode, Template>();

	function enter(fragment: AST.Fragment, parent: AST.SvelteNode, owner: Unit, outer: Scope | null) {
		const templates = new Map<string, Template>();
		for (const node of fragment.nodes) {
			if (node.type !== 'InlineTemplate') continue;
			const template: Template = {
				node,
				owner,
				fragment,
				index: outline.templates.length,
				receiver: is_component_tag(parent) ? parent : null,
				templates: [],
				uses: [],
				names: new Set()
			};
			outline.templates.push(template);
			owner.templates.push(template);
			by_node.set(node, template);
			if (node.id?.name) templates.set(node.id.name, template);
		}
		return templates.size > 0 ? { templates, parent: outer } : outer;
	}

	const root_scope = enter(root.fragment, root, host, null);

	for (const child of root.fragment.nodes) {
		const top: Top = { node: child, names: new Set(), uses: [] };
		outline.tops.push(top);

		walk<AST.SvelteNode, { unit: Unit; scope: Scope | null }>(
			child,
			{ unit: host, scope: root_scope },
			{
				_(node, { state: { unit, scope }, path, next, visit }) {
					const name = mentioned_by(node, path);
					if (name) for (const names of [unit.names, top.names]) names.add(name);

					if (node.type === 'SvelteComponent' || (node.type === 'SvelteSelf' && unit !== host)) {
						const use = { node, scope, top };
						for (const uses of [unit.uses, top.uses, outline.uses]) uses.push(use);
					}

					if (node.type === 'InlineTemplate') {
						for (const attribute of node.attributes) {
							if (attribute.type === 'BindDirective') visit(attribute);
						}
						visit(node.fragment, { unit: by_node.get(node)!, scope });
					} else if (node.type === 'Fragment') {
						next({ unit, scope: enter(node, path.at(-1)!, unit, scope) });
					} else {
						next();
					}
				}
			}
		);
	}

	return outline;
}

/** Finds the templates of a file and their uses. Throws what the parser throws. */
export function read_outline(
	source: string,
	{ internalHelpers }: Svelte2tsx,
	{ parse, emitOnTemplateError: loose }: ConvertOptions & Required<Pick<ConvertOptions, 'parse'>>
): Outline {
	let markup = '';
	// The parser would drop a byte order mark, and every offset would be one short.
	internalHelpers.parseTemplateOnly(source.replace(/^\uFEFF/, ' '), {
		svelte5Plus: true,
		parse(blanked) {
			markup = blanked;
			return { html: { children: [] } };
		}
	});
	return build(parse(markup, { modern: true, loose }), markup);
}
