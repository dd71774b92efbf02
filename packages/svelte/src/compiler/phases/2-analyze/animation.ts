// `animate:` needs a keyed each block around its element. On the root of a template, the block is
// around each tag instead, so all of its uses have to be known.
import type { AST } from 'svelte/compiler';
import { e } from 'upstream/errors.js';
import type { AnalysisState, Context, Node, Position } from '../../../upstream/types.ts';
import type { File, TagUse, Template } from '../../model.ts';
import { is_blank, opening_tag, template_of } from '../../utils/markup.ts';
import { words } from '../../utils/words.ts';
import { find_template } from './names.ts';
import { can_name, read_this } from './this.ts';
import { value_references } from './uses.ts';

/** Markup that puts nothing where it stands. */
const UNRENDERED = words(`ConstTag DebugTag DeclarationTag SnippetBlock SvelteBody SvelteDocument
	SvelteHead SvelteWindow`);

function is_only_child(node: Node, { nodes }: AST.Fragment): boolean {
	const rendered = nodes.filter((child) => !is_blank(child) && !UNRENDERED.has(child.type));
	return rendered.length === 1 && rendered[0] === node;
}

/** Svelte's error, with a message that fits a template. */
function refuse(at: Position, message: string): never {
	const code = 'animation_invalid_placement';
	e(at, code, `${message}\nhttps://svelte.dev/e/${code}`);
}

/** Stands in for upstream's error, and accepts the only root element of a template. */
export function allow_on_root(
	upstream: (directive: AST.AnimateDirective) => never,
	{ path }: Context<AnalysisState>,
	directive: AST.AnimateDirective
): void {
	const parent = path.at(-2);
	const template = parent && template_of(parent);
	if (!template || template.definition.action) upstream(directive);

	const { body } = template.node;
	const element = body.nodes.find(
		(node) => 'attributes' in node && (node.attributes as Node[]).includes(directive)
	)!;

	if (!is_only_child(element, body)) {
		refuse(
			directive,
			'An element with `animate:` must be the only root element of its template. Move the other markup into it'
		);
	}
	template.animated = true;
}

/** Whether the `this` of a `<svelte:component>` may be a string that names `template`. */
function may_name(template: Template, { node, scope }: TagUse): boolean {
	if (node.type !== 'SvelteComponent' || template.name === null) return false;

	const { names } = node.metadata;
	if (find_template(names, template.name) !== template) return false;

	const { named, lookup } = read_this(node.expression, names, scope);
	return named.includes(template) || (!!lookup && can_name(template.definition, lookup));
}

/** What to do about a tag that is not the only child of a keyed each block. */
function placement_fix({ node, path }: TagUse): string | undefined {
	const block = path.findLast(({ type }) => type !== 'Fragment');

	if (block?.type !== 'EachBlock' || !block.body.nodes.includes(node)) {
		return 'Move this tag into one';
	}
	if (!block.key) return 'Give this block a key, as in `{#each items as item (item.id)}`';
	if (!is_only_child(node, block.body)) return 'Move the other markup into the template';
}

function check_uses(template: Template, tags: TagUse[]): void {
	const { name, definition, bind, passed } = template;

	function refuse_use(at: Position, fix: string): never {
		const rule = 'each use must be a tag that is the only child of a keyed `{#each ...}` block';
		refuse(
			at,
			`\`${name ?? '<svelte:template>'}\` has \`animate:\` on its root, so ${rule}. ${fix}`
		);
	}

	for (const use of tags) {
		const { node } = use;
		const fix = node.metadata.callee === template && placement_fix(use);
		if (fix) refuse_use(node, fix);

		if (may_name(template, use)) {
			const fix =
				'Use a tag with a fixed name, or define the template where this tag cannot see it';
			refuse_use((node as AST.SvelteComponent).expression, `This \`this\` can name it. ${fix}`);
		}
	}

	const value = value_references(template)[0]?.node ?? bind ?? (passed && opening_tag(definition));
	if (value) refuse_use(value, 'To hand it on, move `animate:` to an element around its tag');
}

export function check_animations({ templates, units }: File): void {
	const animated = templates.filter((template) => template.animated);
	const tags = animated.length > 0 ? units.flatMap((unit) => unit.tags) : [];

	for (const template of animated) check_uses(template, tags);
}
