import { contains, is_element, is_tag, type Element, type Node, type Tag } from '../ast.ts';
import type { Template } from '../analysis.ts';
import type { Plan, OutputFile } from '../move/plan.ts';

/** The elements that may stand in some relation to one element. */
export interface Relatives {
	/** For each, whether the way to it leaves the file that the element will be in. */
	elements: Map<Element, boolean>;
	/** Whether elements of unknown files may stand there too. */
	open: boolean;
}

/** Finds the parents and siblings of an element, and whether a move puts a file boundary between them. */
export class ElementTree {
	#targets = new Map<Node, Template>();
	#outlets: Node[];
	#cache = new Map<string, Relatives>();

	constructor(readonly plan: Plan) {
		const { analysis } = plan;
		for (const { node, target } of analysis.tags) {
			if (target) this.#targets.set(node, target);
		}
		this.#outlets = [...analysis.markup.keys()].filter(
			({ type }) => type === 'SlotElement' || type === 'RenderTag'
		);
	}

	output_of(node: Node): OutputFile {
		return this.plan.output_of(this.plan.analysis.markup.get(node)!.scope);
	}

	/** Whether Svelte will take an element of the same file for this one's parent. */
	has_parent_in_file(element: Element): boolean {
		const { markup } = this.plan.analysis;
		const root = this.output_of(element).scope.template?.node;

		let { parent } = markup.get(element)!;
		for (; parent && parent !== root; parent = markup.get(parent)!.parent) {
			if (is_element(parent) || parent.type === 'SnippetBlock' || parent.type === 'InlineTemplate')
				return true;
		}
		return false;
	}

	relatives(element: Element, combinator: string): Relatives {
		const key = element.start + combinator;
		let found = this.#cache.get(key);
		if (!found) {
			const sibling = combinator === '+' || combinator === '~';
			found = sibling ? this.#siblings(element) : this.#ancestors(element, combinator !== '>');
			this.#cache.set(key, found);
		}
		return found;
	}

	#ancestors(element: Element, deep: boolean): Relatives {
		const { markup, templates, tags } = this.plan.analysis;
		const output = this.output_of(element);
		const result: Relatives = { elements: new Map(), open: false };
		const seen = new Map<Node, boolean>();
		const queue: [Node, boolean][] = [[element, false]];

		for (const [node, crossed] of queue) {
			if (seen.get(node) === false || seen.get(node) === crossed) continue;
			seen.set(node, crossed);

			const { parent } = markup.get(node)!;
			const follow = (nodes: Node[], leaves = false): void => {
				for (const each of nodes) queue.push([each, crossed || leaves]);
			};

			if (!parent) {
				result.open = true;
			} else if (is_element(parent)) {
				const leaves = crossed || this.output_of(parent) !== output;
				result.elements.set(parent, leaves && (result.elements.get(parent) ?? true));
				if (deep) follow([parent]);
			} else if (parent.type === 'InlineTemplate' && parent.action) {
				// The element that `<target>` stands for may be anywhere.
				result.open = true;
				for (const each of this.plan.analysis.elements) result.elements.set(each, true);
			} else if (parent.type === 'InlineTemplate') {
				const template = templates.find(({ node }) => node === parent)!;
				const leaves = this.plan.moves.has(template);
				const sites = template.uses.flatMap((use) => (use.kind === 'tag' ? use.tag.node : []));
				follow(sites, leaves);
				if (sites.length < template.uses.length) {
					result.open = true;
					follow(
						tags.flatMap(({ node, target }) => (target ? [] : node)),
						leaves
					);
				}
			} else if (parent.type === 'SnippetBlock') {
				result.open = true;
				follow([...this.#outlets.filter(({ type }) => type === 'RenderTag'), parent]);
			} else {
				const outlets = is_tag(parent) ? this.#outlets_of(parent) : [];
				const traced = this.#shows_content(parent, outlets);
				result.open ||= is_tag(parent) && !traced;
				follow(deep || !traced ? [parent, ...outlets] : outlets);
			}
		}
		return result;
	}

	/** Whether a tag is a template that renders its content itself, and hands it to no other. */
	#shows_content(tag: Node, outlets: Node[]): boolean {
		const target = this.#targets.get(tag);
		if (!target || outlets.length === 0) return false;

		const children = target.scope.find('children');
		const references = children?.scope === target.scope ? children.references : [];
		return references.every((each) => outlets.some((outlet) => contains(outlet, each)));
	}

	/** The nearest node around `element` across which Svelte may lose track of its siblings. */
	#container(element: Element): Node | null {
		const { markup } = this.plan.analysis;
		let { parent } = markup.get(element)!;
		while (parent && !is_element(parent) && !this.#targets.has(parent)) {
			if (parent.type === 'InlineTemplate') break;
			parent = markup.get(parent)!.parent;
		}
		return parent;
	}

	/** Where a tag may render its content. */
	#outlets_of(tag: Tag): Node[] {
		const { markup } = this.plan.analysis;
		const target = this.#targets.get(tag);
		const imported =
			tag.type === 'Component' && markup.get(tag)!.scope.find(tag.name)?.kind === 'import';

		return this.#outlets.filter((outlet) => {
			const { scope } = markup.get(outlet)!;
			return target ? scope.isWithin(target.scope) : scope.template && !imported;
		});
	}

	#siblings(element: Element): Relatives {
		const own = this.relatives(element, '>');
		const container = this.#container(element);
		// A template's body, or its content, may be rendered twice in a row.
		const repeats = container !== null && !is_element(container);
		const elements = new Map<Element, boolean>();

		for (const other of this.plan.analysis.elements) {
			const theirs = this.relatives(other, '>');
			const shares = [...own.elements.keys()].some((parent) => theirs.elements.has(parent));
			if (!shares && !(own.open && theirs.open)) continue;

			const visible =
				this.#container(other) === container && (!repeats || other.start < element.start);
			elements.set(other, !visible);
		}
		return { elements, open: true };
	}
}
