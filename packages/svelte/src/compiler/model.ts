// What the phases know about a file with templates.
import type * as ES from 'estree';
import type { AST } from 'svelte/compiler';
import type {
	Analysis,
	Binding,
	Child,
	ClientState,
	Element,
	Namespace,
	Node,
	Options,
	Scope,
	ScopeRoot,
	Scopes,
	Tag
} from '../upstream/types.ts';

export interface File {
	source: string;
	/** Whether the source may hold a `svelte-ignore`. */
	has_ignores: boolean;
	/** A hash of the source, once a scope class needs it. */
	fingerprint?: string;
	scope_root: ScopeRoot;
	/** In source order, isolated bodies included. */
	templates: Template[];
	units: Unit[];
	/** The scope classes in use. */
	classes: Set<string>;
	/** The function that refuses an unknown name, once a tag needs it. */
	unknown?: ES.Identifier;
	/** The references that are tags, and so do not let a template escape. */
	calls: Set<ES.Identifier>;
	/** The names that expansion has made up, each for one variable. */
	fresh_names: Set<string>;
}

/** A component with a script of its own: the host, or the body of an isolated template. */
export interface Unit {
	file: File;
	root: AST.Root & { module: AST.Script; instance: AST.Script };
	css: AST.CSS.StyleSheet | null;
	/** The isolated template that this is the body of. */
	template: Template | null;
	/** In source order, without those in isolated bodies. */
	templates: Template[];
	lookups: Lookup[];
	/** Its component tags. */
	tags: TagUse[];
	module: Scopes;
	instance: Scopes;
	markup: Scopes;
	/** The uses that an isolated body makes of the unit around it. */
	borrowed: { binding: Binding; node: Node }[];
	analysis: Analysis;
	options: Options;
	/** The unit's own sheet and then its templates', from outer to inner. */
	sheets: Sheet[];
	output: Output;
}

export interface TagUse {
	node: Tag;
	scope: Scope;
	path: Node[];
}

export interface Template {
	/** The node as the user wrote it. */
	definition: AST.InlineTemplate;
	/** The snippet that stands for it while we compile. */
	node: AST.SnippetBlock;
	name: string | null;
	/** Unique in the file, and stable when other parts of the file are edited. */
	key: string;
	/** The name of its function, which nothing in the file shadows. */
	id: ES.Identifier;
	unit: Unit;
	/** The template of the same unit that holds the definition. */
	parent: Template | null;
	children: Template[];
	/** The names of the fragment that holds the definition. */
	names: Names;
	/** The nodes around the definition. */
	path: Node[];
	top_level: boolean;
	/** Whether it is a child of a component tag, and so one of its props. */
	passed: boolean;
	bind: AST.BindDirective | null;
	lets: { key: string; id: ES.Identifier }[];
	props_declaration: ES.VariableDeclarator | null;
	isolated: Unit | null;
	sheet?: Sheet;
	/** Declares the `let:` props. Its child is the scope of the body. */
	scope: Scope;
	/** Its variable. For a name that declares none, this holds `id`. */
	binding: Binding;
	/** The facts that Svelte keeps for each component. */
	analysis: Analysis;
	/** The tags that name it directly. */
	sites: Tag[];
	/** Who refers to it. `null` is the host. */
	users: Set<Template | Lookup | null>;
	/** Whether it can be rendered in places that we do not see. */
	escapes: boolean;
	/** Where it calls `$host()`. */
	host_call: Node | null;
	/** Whether a component's binding writes to one of its variables. */
	is_bound: boolean;
	hoisted: boolean;
	/** Whether its function is needed. Expansion may leave it without a use. */
	emitted: boolean;
	/** How many of its tags are expanded. */
	expanded: number;
}

/** The templates of one fragment. */
export interface Names {
	parent: Names | null;
	unit: Unit;
	definitions: Template[];
	templates: Map<string, Template>;
	lookups: Map<string, Lookup>;
}

/** A function from a string to one of a fragment's templates. */
export interface Lookup {
	id: ES.Identifier;
	names: Names;
	/** The templates that the strings at its tags can name. */
	templates: Template[];
	outer: Lookup | null;
	/** The template next to whose function it is declared. */
	beside: Template;
	/** Whether it serves an isolated body, which sees only hoisted templates. */
	from_isolated: boolean;
	binding: Binding;
	scope: Scope;
	users: Set<Template | Lookup | null>;
	hoisted: boolean;
}

export interface Sheet {
	ast: AST.CSS.StyleSheet;
	/** `null` for the unit's own. */
	owner: Template | null;
	hash: string;
	keyframes: string[];
	/** The nearest sheet that also reaches this one's markup. */
	outer: Sheet | null;
	/** One for each selector in source order, without those in `:global {…}` and `@keyframes`. */
	matches: SelectorMatch[];
}

/** What one of a rule's comma-separated selectors can match. All are nodes of the source. */
export interface SelectorMatch {
	rule: AST.CSS.Rule;
	selector: AST.CSS.ComplexSelector;
	/** In source order. For `ul :global(li)` these are the `ul`, the last part that is scoped. */
	elements: Element[];
}

/** The generated code that has to be placed around what upstream generates for a unit. */
export interface Output {
	module: ES.Program['body'];
	instance: ES.Program['body'];
	module_level: ES.Program['body'];
	instance_level: ES.Statement[];
	/** How the client reads the variables of `<script module>`. */
	module_transform: ClientState['transform'];
}

export type Generate = (analysis: Analysis, options: Options) => ES.Program;

/** What expansion knows about a template. */
export interface Profile {
	template: Template;
	/** Its AST nodes, with those of the expansions in it. */
	size: number;
	/** How deep the expansions in it nest. */
	depth: number;
	/** The namespace in which its HTML is parsed. */
	namespace: Namespace;
	props: Binding[];
	/** The names that its code takes from around the definition. */
	outer_names: Set<string>;
	/** The slot of each `<slot>` and `{@render children()}` that passes nothing to the content. */
	outlets: Map<Node, string>;
	/** The slots that it uses only through outlets, and how often their content would be compiled. */
	slots: Map<string, number>;
}

/** How a tag is compiled to its template's code, in place of a call. */
export interface Expansion {
	profile: Profile;
	/** The slots that are compiled at their outlets. `null` is one that the tag leaves empty. */
	slots: Map<string, Content | null>;
	needs_context: boolean;
	/** The props that are constant text. */
	texts: Map<Binding, string>;
}

/** What a tag passes to one slot. */
export interface Content {
	nodes: Child[];
	/** The `<svelte:fragment>` around the nodes. */
	wrapper?: AST.SvelteFragment;
	namespace: Namespace;
}
