// Expansion copies code. It may add as many bytes as the file has without it, plus 4 kB, on the client
// and on the server. The budget takes the least that the file can have, and the most that a copy can.
import type { AST } from 'svelte/compiler';
import { is_component_node } from 'upstream/phases/nodes.js';
import type { Node } from '../../../upstream/types.ts';
import type { Expansion, File, Size, Template } from '../../model.ts';
import { every_child } from '../../utils/copy.ts';
import { group_by_slot, template_of } from '../../utils/markup.ts';
import { is_used_outside } from '../../utils/scope.ts';
import { holds_code } from '../2-analyze/syntax.ts';
import { add, call_size, indent_of, least_html, least_size, most_html, size } from './bytes.ts';
import { content_growth } from './cost.ts';

/** Of 4,096, the rest is for the helper functions that expansion may add once. */
const ALLOWANCE = 3500;

/** The static markup of one fragment. On the client, fragments with equal HTML share one string. */
interface Html {
	/** Equal HTML has equal elements. */
	elements: string;
	/** In bytes. */
	least: number;
	most: number;
	is_shared: boolean;
}

export class Budget {
	readonly #left = size(ALLOWANCE);
	/** The HTML that changes if a tag is expanded, or if a template's body takes the place of its function. */
	readonly #changed = new Map<AST.Component | Template, Html[]>();
	readonly #expanded = new Map<Template, number>();
	/** The templates whose copies would not all fit. */
	readonly #scarce = new Map<Template, boolean>();

	constructor(file: File) {
		const all: Html[] = [];

		for (const unit of file.units) {
			if (!unit.is_action) this.#earn(unit.root.fragment.nodes, unit.root.fragment, [], all);
		}

		const counts = new Map<string, number>();
		for (const { elements } of all) counts.set(elements, (counts.get(elements) ?? 0) + 1);

		for (const html of all) {
			if (counts.get(html.elements) === 1) this.#left.client += html.least;
			else html.is_shared = html.elements !== '';
		}
	}

	/** Adds the least that a fragment compiles to. Its HTML changes with the expansion of `owners`. */
	#earn(nodes: Node[], parent: Node, owners: (AST.Component | Template)[], all: Html[]): void {
		const html: Html = { elements: '', least: 0, most: 0, is_shared: false };
		all.push(html);

		const note = (owner: AST.Component | Template): void => {
			if (!this.#changed.has(owner)) this.#changed.set(owner, []);
			this.#changed.get(owner)!.push(html);
		};
		owners.forEach(note);

		const visit = (node: Node, holder: Node): boolean => {
			const template = template_of(node);
			const templates = owners.filter((owner) => 'definition' in owner);

			if (template) {
				if (!template.definition.action)
					this.#earn(template.node.body.nodes, node, [template], all);
			} else if (node.type === 'Fragment' && holder.type !== 'RegularElement') {
				const is_content = is_component_node(holder);
				const lists = is_content ? [...group_by_slot(node.nodes).values()] : [node.nodes];
				const inner = holder.type === 'Component' ? [...templates, holder] : templates;
				for (const list of lists) this.#earn(list, node, inner, all);
			} else if (node.type !== 'RegularElement' || node.name !== 'noscript') {
				const bytes = least_html(node, holder);
				html.least += bytes;
				html.most += most_html(node, holder);
				if (node.type === 'RegularElement') html.elements += `<${node.name}`;
				if (node.type === 'Component') note(node);

				add(this.#left, least_size(node, holder));
				this.#left.server += bytes;

				// The server leaves out what it does not render, such as the value of a `style:`.
				const is_kept = node.type === 'Attribute' ? bytes > 0 : !node.type.endsWith('Directive');
				if (is_kept) every_child(node, (x, key) => holds_code(node, key) || visit(x, node));
			}
			return true;
		};

		for (const node of nodes) visit(node, parent);
	}

	#fits({ client, server }: Size): boolean {
		return client <= this.#left.client && server <= this.#left.server;
	}

	/** Whether the function goes with its last use, whose copy then only takes its place. */
	#replaces_function(template: Template): boolean {
		const expanded = this.#expanded.get(template) ?? 0;
		return !is_used_outside(template) && expanded === template.sites.length - 1;
	}

	/**
	 * Pays for an expansion, if what is left is enough. A template that cannot be copied to all of its
	 * tags keeps its function, and then a copy is worth its bytes only inside a loop.
	 */
	spend(tag: AST.Component, expansion: Expansion): boolean {
		const { template, size: body } = expansion.profile;
		const { path } = tag.metadata;

		const tabs = path.reduce((sum, node) => sum + indent_of(node), 0);
		const cost = add(content_growth(expansion), expansion.size, 1, tabs);
		add(cost, call_size(tag), -1);

		// The first tag stands for all.
		if (!this.#scarce.has(template)) {
			const total = add(size(), cost, template.sites.length);
			this.#scarce.set(
				template,
				!this.#fits(is_used_outside(template) ? total : add(total, body, -1))
			);
		}
		if (this.#scarce.get(template) && !path.some(({ type }) => type === 'EachBlock')) return false;

		const is_last = this.#replaces_function(template);
		if (is_last) {
			add(cost, body, -1);

			// `body` is the most that the function can take, so it is no ground for a gain.
			cost.client = Math.max(cost.client, 0);
			cost.server = Math.max(cost.server, 0);
		}

		const changed = [tag, ...(is_last ? [template] : [])].flatMap(
			(x) => this.#changed.get(x) ?? []
		);
		const unshared = new Set(changed.filter(({ is_shared }) => is_shared));
		for (const { most } of unshared) cost.client += most;

		if (!this.#fits(cost)) return false;

		add(this.#left, cost, -1);
		for (const html of unshared) html.is_shared = false;
		this.#expanded.set(template, (this.#expanded.get(template) ?? 0) + 1);
		return true;
	}
}
