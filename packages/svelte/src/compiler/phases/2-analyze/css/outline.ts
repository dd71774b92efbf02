import type { AST } from 'svelte/compiler';
import { is_component_node } from 'upstream/phases/nodes.js';
import type { Child, Element, Node, Tag } from '../../../../upstream/types.ts';
import type { Template, Unit } from '../../../model.ts';
import {
	FRAGMENT_KEYS,
	group_by_slot,
	template_of,
	type WithFragments
} from '../../../utils/markup.ts';

type Renderer = AST.RenderTag | Tag;

/** A snippet that only renders others. It joins many callers to many callees with few links. */
interface Junction {
	snippet: AST.SnippetBlock;
	tag: AST.RenderTag;
}

/** A template, as the markup that it renders and the content that it is passed. */
interface Callee {
	body: Junction;
	content: Junction;
}

function fragment(nodes: Child[] = []): AST.Fragment {
	return { type: 'Fragment', nodes } as AST.Fragment;
}

function snippet(body = fragment()): AST.SnippetBlock {
	return { type: 'SnippetBlock', body, metadata: { sites: new Set() } } as AST.SnippetBlock;
}

function render_tag(path: Node[]): AST.RenderTag {
	return { type: 'RenderTag', metadata: { path, snippets: new Set() } } as AST.RenderTag;
}

function junction(): Junction {
	const block = snippet();
	const tag = render_tag([fragment([block]), block, block.body]);
	block.body.nodes.push(tag);
	return { snippet: block, tag };
}

function link(renderer: Renderer, rendered: AST.SnippetBlock): void {
	renderer.metadata.snippets.add(rendered);
	rendered.metadata.sites.add(renderer);
}

/**
 * A copy of the markup that one sheet can reach. Upstream follows selectors through snippets but not
 * through components, so in the copy each template is a snippet and each call a `{@render}`.
 */
export class Outline {
	/** The real element of each copy. */
	readonly elements = new Map<Element, Element>();

	readonly #snippets = new Map<AST.SnippetBlock, AST.SnippetBlock>();
	readonly #renderers = new Map<Renderer, Renderer>();
	readonly #callees = new Map<Template | null, Callee>();
	readonly #calls: [Renderer, AST.SnippetBlock][] = [];
	readonly #templates: Set<Template>;
	readonly #escaping: Template[];

	constructor(unit: Unit, owner: Template | null) {
		const inside = (owner ? nested_templates(owner) : unit.templates).filter((t) => !t.isolated);
		this.#templates = new Set(owner ? [owner, ...inside] : inside);
		this.#escaping = inside.filter((template) => template.escapes);

		this.#copy_fragment(owner ? fragment([owner.node]) : unit.root.fragment, [], null);

		for (const [real, copy] of this.#renderers) {
			for (const rendered of real.metadata.snippets) {
				const target = !template_of(rendered) && this.#snippets.get(rendered);
				if (target) link(copy, target);
			}
		}
	}

	get has_calls(): boolean {
		return this.#calls.length > 0 || this.#escaping.length > 0;
	}

	link_calls(): void {
		for (const [renderer, rendered] of this.#calls) link(renderer, rendered);

		for (const template of this.#templates) {
			link(this.#callee(template).body.tag, this.#snippets.get(template.node)!);
		}
		if (this.#escaping.length === 0) return;

		// Any tag may render a template that escapes, and a script may mount it into any element.
		const unknown = this.#callee(null);

		for (const template of this.#escaping) {
			const { body, content } = this.#callee(template);
			link(unknown.body.tag, body.snippet);
			link(content.tag, unknown.content.snippet);
		}

		for (const element of this.elements.keys()) {
			const children = fragment();
			const tag = render_tag([...element.metadata.path, element, children]);
			children.nodes.push(tag);
			link(tag, unknown.body.snippet);
		}
	}

	#callee(template: Template | null): Callee {
		if (!this.#callees.has(template)) {
			this.#callees.set(template, { body: junction(), content: junction() });
		}
		return this.#callees.get(template)!;
	}

	#copy_fragment(real: AST.Fragment, above: Node[], owner: Template | null): AST.Fragment {
		const copy = fragment();
		const path = [...above, copy];

		for (const node of real.nodes) {
			if (node.type === 'Text' || node.type === 'ExpressionTag') continue;
			copy.nodes.push(...this.#copy(node, path, owner));
		}
		return copy;
	}

	#copy(real: Child, path: Node[], owner: Template | null): Child[] {
		if (is_component_node(real)) return this.#copy_tag(real, path, owner);

		let copy: Child;

		if (real.type === 'RegularElement' || real.type === 'SvelteElement') {
			copy = { ...real, metadata: { ...real.metadata, path, scoped: false } };
			this.elements.set(copy, real);
		} else if (real.type === 'SnippetBlock') {
			copy = snippet(real.body);
			this.#snippets.set(real, copy);
			owner = template_of(real) ?? owner;
		} else if (real.type === 'RenderTag') {
			copy = render_tag(path);
			this.#renderers.set(real, copy);
		} else {
			copy = { ...real };
		}

		for (const key of FRAGMENT_KEYS) {
			const child = (real as WithFragments)[key];
			if (child) (copy as WithFragments)[key] = this.#copy_fragment(child, [...path, copy], owner);
		}

		if (owner && (real.type === 'SlotElement' || real.type === 'RenderTag')) {
			const outlet = real.type === 'RenderTag' ? (copy as AST.RenderTag) : render_tag(path);
			link(outlet, this.#callee(owner).content.snippet);
			if (outlet !== copy) return [outlet, copy];
		}
		return [copy];
	}

	#copy_tag(real: Tag, path: Node[], owner: Template | null): Child[] {
		const { target } = real.metadata;
		const is_known = target && this.#templates.has(target);
		const callee = is_known
			? this.#callee(target)
			: this.#escaping.length > 0 && this.#callee(null);

		const metadata = { ...real.metadata, path, snippets: new Set<AST.SnippetBlock>() };
		const copy: Tag = { ...real, attributes: [], fragment: fragment(), metadata };
		this.#renderers.set(real, copy);

		for (const nodes of group_by_slot(real.fragment.nodes).values()) {
			if (!callee) {
				const content = this.#copy_fragment(fragment(nodes), [...path, copy], owner);
				copy.fragment.nodes.push(...content.nodes);
				continue;
			}

			const content = snippet();
			const above = [...path, copy, copy.fragment, content];
			content.body = this.#copy_fragment(fragment(nodes), above, owner);
			copy.fragment.nodes.push(content);
			link(copy, content);

			const passed = content.body.nodes.filter((node) => node.type === 'SnippetBlock');
			for (const block of [content, ...passed]) this.#calls.push([callee.content.tag, block]);
		}

		if (!callee) return [copy];

		const call = render_tag(path);
		this.#calls.push([call, callee.body.snippet]);
		return [call, copy];
	}
}

function nested_templates(template: Template): Template[] {
	return template.children.flatMap((child) => [child, ...nested_templates(child)]);
}
