import type * as ES from 'estree';
import type { AST } from 'svelte/compiler';
import type { Binding, Node, Scope } from '../../../../upstream/types.ts';
import type { Template } from '../../../model.ts';
import { body_scope, props_of } from '../../../utils/scope.ts';
import { block, one_of, type Block } from './blocks.ts';

/** What a template is passed. Slot content counts as the prop of that name, or as `children`. */
interface Props {
	named: Map<string, Block>;
	/** What may arrive under any name, such as by a spread. */
	unnamed: Block;
}

/**
 * Follows snippets and slot content from the tag that passes them, through any number of props, to
 * the `<slot>` or `{@render}` that shows them.
 */
export class SnippetFlow {
	/** What a value that we cannot follow may render: any snippet, and any prop that we lost track of. */
	readonly unknown = block({ leaves_unit: true });

	readonly #snippets = new Map<AST.SnippetBlock, Block>();
	readonly #props = new Map<Template, Props>();
	readonly #variables = new Map<Binding, Block>();
	readonly #followed = new Set<ES.Node>();

	constructor(templates: Template[]) {
		for (const template of templates) {
			this.#props.set(template, { named: new Map(), unnamed: block({ template }) });

			for (const [binding, name] of props_of(template)) {
				this.#variables.set(binding, this.prop(template, name));
			}
		}
	}

	/** The block of a snippet. It stays empty if the sheet does not style that snippet. */
	snippet(node: AST.SnippetBlock): Block {
		if (!this.#snippets.has(node)) {
			const snippet = block();
			this.#snippets.set(node, snippet);
			this.unknown.branches.push([snippet]);
		}
		return this.#snippets.get(node)!;
	}

	/** What the tags of a template pass as one prop. `null` stands for a name that is not known. */
	prop(template: Template, name: string | null): Block {
		const { named, unnamed } = this.#props.get(template)!;
		if (name === null) return unnamed;

		if (!named.has(name)) named.set(name, one_of([unnamed], { template }));
		return named.get(name)!;
	}

	/** What an expression renders if it is a snippet, or `null` if it is none of this file's. */
	follow(expression: ES.Node, scope: Scope): Block | null {
		if (expression.type === 'Literal') return null;
		if (expression.type !== 'Identifier') return this.unknown;

		const binding = scope.get(expression.name);
		if (!binding || binding.template || binding.declaration_kind === 'import') return null;
		if (binding.initial?.type === 'SnippetBlock') return this.snippet(binding.initial);

		const passed = this.#variables.get(binding);
		if (!passed && !binding.kind.endsWith('prop')) return this.unknown;
		this.#followed.add(expression);

		// `let { row = fallback } = $props()`
		const has_default = binding.initial && binding.initial.type !== 'Literal';
		if (!has_default && !binding.reassigned) return passed ?? null;
		return passed ? one_of([passed, this.unknown]) : this.unknown;
	}

	/** Adds to `unknown` the props that are used in ways that we did not follow: `{@const a = row}`. */
	add_lost_props(): void {
		for (const [binding, passed] of this.#variables) {
			const is_lost = binding.references.some(
				({ node, path }) => node !== binding.node && !this.#followed.has(node) && !is_test(path)
			);
			if (is_lost) this.unknown.branches.push([passed]);
		}

		for (const [template, { named, unnamed }] of this.#props) {
			const { uses_props, uses_rest_props } = template.analysis;
			const variables = [...body_scope(template).declarations.values()];
			const has_rest = uses_rest_props || variables.some(({ kind }) => kind === 'rest_prop');
			if (!uses_props && !has_rest) continue;

			const declared = new Set(uses_props ? [] : props_of(template).values());
			this.unknown.branches.push([unnamed]);
			for (const [name, passed] of named) {
				if (!declared.has(name)) this.unknown.branches.push([passed]);
			}
		}
	}
}

/** `{#if children}` hands nothing on. */
function is_test(path: Node[]): boolean {
	return path.at(-1)?.type === 'IfBlock';
}
