import type * as ES from 'estree';
import type { AST } from 'svelte/compiler';
import type { Element, Node, Span, Tag } from '../ast.ts';
import type { Source } from '../source.ts';

export interface Binding {
	name: string;
	scope: Scope;
	/** `local` is what markup or a parameter list declares, and `item` the item of an each block. */
	kind: 'let' | 'const' | 'item' | 'local' | 'import' | 'type' | 'snippet' | 'template';
	/** The statement, block or directive that declares it. */
	declaration: Node;
	id?: ES.Identifier;
	declarator?: ES.VariableDeclarator;
	template?: Template;
	/** The name under which its script exports it. */
	exported?: string;
	references: Reference[];
}

export type Write = 'assign' | 'mutate';

export interface Reference extends Span {
	/** Without the `$` of a store subscription, once it is resolved. */
	name: string;
	scope: Scope;
	binding?: Binding;
	/** The node that holds the name. */
	parent: Node;
	is_type: boolean;
	is_store?: boolean;
	write?: Write;
}

export interface Template {
	node: AST.InlineTemplate;
	name: string | undefined;
	/** The scope of its props, script and body. Its parent is the scope of the definition. */
	scope: Scope;
	binding?: Binding;
}

export class Scope {
	values = new Map<string, Binding>();
	types = new Map<string, Binding>();
	templates = new Map<string, Template>();
	depth: number;
	/** The innermost template that this scope is in. */
	template: Template | undefined;
	/** The markup whose declarations land here. */
	fragment?: AST.Fragment;
	is_function = false;

	constructor(readonly parent?: Scope) {
		this.depth = parent ? parent.depth + 1 : 0;
		this.template = parent?.template;
	}

	/** This scope, then each one around it. */
	chain(): Scope[] {
		const scopes: Scope[] = [this];
		for (let scope = this.parent; scope; scope = scope.parent) scopes.push(scope);
		return scopes;
	}

	find(name: string, space: 'values' | 'types' = 'values'): Binding | undefined {
		return this[space].get(name) ?? this.parent?.find(name, space);
	}

	/** The templates that a string can name here. */
	visible_templates(): Map<string, Template> {
		return new Map([...(this.parent?.visible_templates() ?? []), ...this.templates]);
	}

	find_template(name: string): Template | undefined {
		return this.templates.get(name) ?? this.parent?.find_template(name);
	}

	is_within(outer: Scope): boolean {
		return this === outer || (this.parent?.is_within(outer) ?? false);
	}
}

export interface Analysis {
	source: Source;
	/** `<script module>`, and the imports of both scripts. */
	module: Scope;
	/** `<script>` and the top level of the markup. */
	instance: Scope;
	templates: Template[];
	bindings: Binding[];
	references: Reference[];
	/** Each node of the markup, with its scope and the node that it stands in. */
	markup: Map<Node, { scope: Scope; parent: Node | undefined }>;
	tags: Tag[];
	elements: Element[];
	/** The template of each definition. */
	definitions: Map<Node, Template>;
}
