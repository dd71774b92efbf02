// What the phases know about a file with templates.
import type * as ES from 'estree';
import type { AST, CallReason } from 'svelte/compiler';
import { is_component_node } from 'upstream/phases/nodes.js';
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
	/** Each `bind:group`, isolated bodies included. */
	group_bindings: GroupBinding[];
	/** The groups that are declared at module level, by the place that they bind to. */
	module_groups: Map<string, ES.Identifier>;
	/** The names that expansion has made up, each for one variable. */
	fresh_names: Set<string>;
}

/** A component with a script of its own: the host, or the body of an isolated template. */
export class Unit {
	readonly file: File;
	readonly root: AST.Root & { module: AST.Script; instance: AST.Script };
	readonly css: AST.CSS.StyleSheet | null;
	/** The isolated template that this is the body of. */
	readonly template: Template | null;
	/** Whether its own markup is that of an action. */
	readonly is_action: boolean;
	/** In source order, without those in isolated bodies. */
	readonly templates: Template[] = [];

	// From `2-analyze/scopes.ts`.
	module!: Scopes;
	instance!: Scopes;
	markup!: Scopes;
	/** Its component tags. */
	readonly tags: TagUse[] = [];

	// From the resolution of names.
	readonly lookups: Lookup[] = [];
	/** The uses that an isolated body makes of the unit around it. */
	readonly outer_uses: { binding: Binding; node: Node }[] = [];

	// From upstream's analysis, and that of the styles.
	analysis!: Analysis;
	options!: Options;
	/** The unit's own sheet and then its templates', from outer to inner. */
	readonly sheets: Sheet[] = [];

	// From the transform.
	output!: Output;

	constructor(file: File, root: Unit['root'], template: Template | null, is_action: boolean) {
		this.file = file;
		this.css = root.css;
		this.template = template;
		this.is_action = is_action;

		// Upstream knows one sheet only, so we scope them all ourselves.
		this.root = { ...root, css: null, metadata: { ts: false, unit: this } };
	}
}

/** One `bind:group`. */
export interface GroupBinding {
	node: AST.BindDirective;
	/** The variable that its expression starts with: `form` in `form[key].tags`. */
	variable: Binding;
	/** The host or template whose markup holds it. */
	component: Analysis;
}

export interface TagUse {
	node: Tag;
	scope: Scope;
	path: Node[];
}

/** Where a definition stands. */
export interface Origin {
	unit: Unit;
	/** The template of the same unit that holds the definition. */
	parent: Template | null;
	/** The templates of the fragment that holds the definition. */
	names: Names;
	/** The node whose fragment that is. `null` at the top level. */
	holder: Node | null;
}

// A template is one object, to which each step of the analysis adds. Each class below is what is known
// after one step, so a function that takes an early one cannot read what is still missing.

/** After `2-analyze/lower.ts`: what the source says. */
export class LoweredTemplate {
	/** The node as the user wrote it. */
	readonly definition: AST.InlineTemplate;
	/** The snippet that stands for the definition while we compile. */
	readonly node: AST.SnippetBlock;
	readonly name: string | null;
	/** Unique in the file, and stable when other parts of the file are edited. */
	readonly key: string;
	/** The name of its function, which nothing in the file shadows. */
	readonly id: ES.Identifier;
	readonly unit: Unit;
	readonly parent: Origin['parent'];
	readonly names: Origin['names'];
	readonly top_level: boolean;
	/** Whether it is a child of a component tag, and so one of its props. */
	readonly passed: boolean;
	readonly bind: AST.BindDirective | null;
	readonly children: Template[] = [];
	readonly lets: { key: string; id: ES.Identifier }[] = [];
	isolated: Unit | null = null;

	constructor(definition: AST.InlineTemplate, node: AST.SnippetBlock, key: string, origin: Origin) {
		this.definition = definition;
		this.node = node;
		this.name = definition.id?.name ?? null;
		this.key = key;
		this.id = node.expression;
		this.unit = origin.unit;
		this.parent = origin.parent;
		this.names = origin.names;
		this.top_level = origin.holder === null;
		this.passed = this.name !== null && origin.holder !== null && is_component_node(origin.holder);
		this.bind = definition.attributes.find((x) => x.type === 'BindDirective') ?? null;
	}
}

/** After `2-analyze/scopes.ts` and `names.ts`: its variables. */
export class ScopedTemplate extends LoweredTemplate {
	/** The nodes around the definition. */
	path!: Node[];
	/** Declares the `let:` props. Its child is the scope of the body. */
	scope!: Scope;
	/** Its variable. For a name that declares none, this holds `id`. */
	binding!: Binding;
	/** The `$name` subscriptions that each instance has. If it is hoisted, `hoist.ts` adds the module's. */
	readonly stores: Binding[] = [];
}

/** After `2-analyze/tags.ts` and `uses.ts`: who uses it. */
export class ResolvedTemplate extends ScopedTemplate {
	/** The tags that name it directly. */
	readonly sites: Tag[] = [];
	/** Who refers to it. `null` is the host. */
	readonly users = new Set<Template | Lookup | null>();
	/** Whether it is handed on as a value, and so can be rendered in places that we do not see. */
	escapes = false;
}

/** After the visitors of `2-analyze`, `hoist.ts` and `css`. The later phases only read it. */
export class Template extends ResolvedTemplate {
	/** The facts that Svelte keeps for each component. */
	analysis!: Analysis;
	props_declaration: ES.VariableDeclarator | null = null;
	/** Where it calls `$host()`. */
	host_call: Node | null = null;
	/** Whether a component's binding writes to one of its variables. */
	is_bound = false;
	/** Whether it binds a component's prop to a variable or a store of the module. */
	binds_module_variable = false;
	/** Whether a snippet renders it that can itself be rendered without the host, as an exported one can. */
	in_shared_snippet = false;
	/** Whether its root element has `animate:`. */
	animated = false;
	hoisted = false;
	sheet?: Sheet;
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
	/** The lookup is declared next to the function of this template. */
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
	/** Whether it is an action's, where the selector `target` has a meaning. */
	is_action: boolean;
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
	/** The client's function that writes one attribute as a spread does, once an expansion needs it. */
	attribute_writer?: ES.Identifier;
	/** The elements that the client's code refers to, by the name of their variable. */
	elements: Map<string, AST.RegularElement>;
}

/** What expansion knows about a template. */
export interface Profile {
	template: Template;
	/** The most that its body compiles to, with the expansions in it. */
	size: Size;
	/** How many of its expressions are memoised. */
	memos: number;
	/** What the attributes beside its spreads take, if those are resolved. */
	spread_writes: Size;
	/** How deep the expansions in it nest. */
	depth: number;
	/** The most tabs by which an outlet is indented. */
	outlet_tabs: number;
	/** Whether a template that it renders may run code with an effect. */
	renders_active: boolean;
	waits: Wait[];
	/** The namespace in which its HTML is parsed. */
	namespace: Namespace;
	props: Binding[];
	/** Whether a prop is named ahead of its declaration. */
	is_read_early: boolean;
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
	/** The first node that needs its component context. With none, it has no context. */
	context_use: Node | null;
	/** Whether a template in its body or its content may run code with an effect. */
	renders_active: boolean;
	/** The most that it compiles to, without the tag's attributes and content. */
	size: Size;
	/** The props that are constant text. */
	texts: Map<Binding, string>;
	/** Each `bind:this` that writes to a prop which nothing reads. */
	unread: Set<Node>;
}

/** Why a tag stays a call. */
export interface Obstacle {
	reason: CallReason;
	cause: Node;
}

/** What a tag passes to one slot. */
export interface Content {
	nodes: Child[];
	/** The `<svelte:fragment>` around the nodes. */
	wrapper?: AST.SvelteFragment;
	namespace: Namespace;
	size: Size;
	memos: number;
	renders_active: boolean;
}

/** An amount of generated code, in bytes. Each line grows by a byte with each level of indentation. */
export interface Size {
	client: number;
	server: number;
	lines: number;
}

/** A place where markup has to wait. */
export interface Wait {
	cause: Node;
	/** The promise after which the variable that it reads is set. `null` if it awaits by itself. */
	promise: ES.MemberExpression | null;
}
