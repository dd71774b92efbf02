// The shapes of upstream's internal objects, as far as we use them. `compiler/annotations.ts` adds the
// fields that we put on them.
import type * as ES from 'estree';
import type { AST, CompileOptions } from 'svelte/compiler';
import type * as zimmerframe from 'zimmerframe';

/** The kinds of node that a walk can meet, by any name. */
export interface Nodes {
	svelte: AST.SvelteNode;
}

export type Node = Nodes[keyof Nodes];
export type Child = AST.Fragment['nodes'][number];
export type Tag = AST.Component | AST.SvelteComponent | AST.SvelteSelf;
export type Element = AST.RegularElement | AST.SvelteElement;
export type Rule = AST.CSS.Rule & { metadata: { is_global_block: boolean } };
export type Selector = AST.CSS.ComplexSelector & { metadata: { used: boolean } };
export type Namespace = 'html' | 'svg' | 'mathml';
export type Position = number | { start?: number; end?: number } | null;

export type Context<State> = zimmerframe.Context<Node, State>;
export type Visitors<State> = zimmerframe.Visitors<Node, State>;
/** One of upstream's visitor tables. */
export type Table<State> = Required<Visitors<State>>;
export type Walk<State> = (node: Node, state: State, visitors: Visitors<State>) => Node;

export interface Parser {
	template: string;
	index: number;
	/** `analyze` passes a string, for a looser mode of its own. */
	loose: boolean | string;
	ts: boolean;
	root: AST.Root;
	stack: AST.TemplateNode[];
	fragments: AST.Fragment[];
	meta_tags: Record<string, true>;
	current(): AST.TemplateNode;
	pop(): void;
}

export type ParserState = (parser: Parser) => ParserState | void;

export interface Reference {
	node: ES.Identifier;
	path: Node[];
}

export interface Binding {
	node: ES.Identifier;
	scope: Scope;
	kind: string;
	declaration_kind: string;
	initial: Node | null;
	references: Reference[];
	touches: { value: Node }[];
	prop_alias: string | null;
	mutated: boolean;
	reassigned: boolean;
	readonly updated: boolean;
	blocker: ES.MemberExpression | null;
}

export interface ScopeRoot {
	conflicts: Set<string>;
	unique(name: string): ES.Identifier;
}

export interface Scope {
	root: ScopeRoot;
	parent: Scope | null;
	function_depth: number;
	declarations: Map<string, Binding>;
	references: Map<string, Reference[]>;
	declare(id: ES.Identifier, kind: string, declaration_kind: string, initial?: Node): Binding;
	child(porous?: boolean): Scope;
	generate(name: string): string;
	get(name: string): Binding | null;
	reference(id: ES.Identifier, path: Node[]): void;
	evaluate(expression: ES.Expression): { is_known: boolean; is_primitive: boolean; value: unknown };
}

export interface Scopes {
	scope: Scope;
	scopes: Map<Node, Scope>;
	has_await: boolean;
}

export interface ExpressionMetadata {
	has_state: boolean;
	has_call: boolean;
	has_await: boolean;
	references: Set<Binding>;
	is_async(): boolean;
	blockers(): ES.ArrayExpression;
}

export interface Options extends Omit<CompileOptions, 'css' | 'runes' | 'namespace'> {
	filename: string;
	namespace: Namespace;
	cssHash: NonNullable<CompileOptions['cssHash']>;
	css: () => 'injected' | 'external';
	runes: (file: { filename: string }) => boolean | undefined;
	customElementOptions?: AST.SvelteOptions['customElement'];
}

export interface Analysis {
	name: string;
	source: string;
	root: ScopeRoot;
	module: Scopes & { ast: ES.Program };
	instance: Scopes & { ast: ES.Program };
	template: Omit<Scopes, 'has_await'> & { ast: AST.Fragment };
	instance_body: { hoisted: ES.Statement[] };
	runes: boolean;
	tracing: boolean;
	accessors: boolean;
	immutable: boolean;
	custom_element: unknown;
	inject_styles: boolean;
	exports: { name: string; alias: string | null }[];
	reactive_statements: Map<unknown, unknown>;
	elements: Element[];
	snippets: Set<AST.SnippetBlock>;
	snippet_renderers: Map<Node, boolean>;
	css: { ast: AST.CSS.StyleSheet | null; hash: string; keyframes: string[]; has_global: boolean };
	props_id: ES.Identifier | null;
	slot_names: Map<string, AST.SlotElement>;
	binding_groups: Map<unknown, ES.Identifier>;
	event_directive_node: AST.OnDirective | null;
	/** The first write to an each block's item, which only legacy mode allows. */
	legacy_each_assignment?: Node;
	needs_context: boolean;
	needs_props: boolean;
	needs_mutation_validation: boolean;
	uses_props: boolean;
	uses_rest_props: boolean;
	uses_slots: boolean;
	uses_render_tags: boolean;
	uses_event_attributes: boolean;
	uses_component_bindings: boolean;
}

export type Generate = (analysis: Analysis, options: Options) => ES.Program;

export interface ScopeState {
	scope: Scope;
}

interface PhaseState extends ScopeState {
	scopes: Map<Node, Scope>;
	analysis: Analysis;
	options: Options;
}

export interface AnalysisState extends PhaseState {
	ast_type: 'module' | 'instance' | 'template';
	parent_element: string | null;
	component_slots: Set<string>;
	expression: ExpressionMetadata | null;
	in_declaration_tag: boolean;
}

export interface TransformState extends PhaseState {
	init: ES.Statement[];
	is_instance: boolean;
	/** Whether the fragment's only child needs no anchor of its own. */
	is_standalone: boolean;
}

export interface ClientState extends TransformState {
	/** The statements at the top of the module. */
	hoisted: ES.Statement[];
	snippets: ES.Statement[];
	consts: ES.Statement[];
	update: Node[];
	/** What runs once, after the first update: bindings, listeners and transitions. */
	after_update: ES.Statement[];
	memoizer: { apply(): ES.Identifier[] };
	/** The DOM node that is being compiled. */
	node: ES.Identifier;
	/** The HTML that is being built. */
	template: { push_comment(): void };
	transform: Record<
		string,
		{
			read: (node: ES.Identifier) => ES.Expression;
			assign?: (node: ES.Identifier, value: ES.Expression) => ES.Expression;
			mutate?: (node: ES.Identifier, mutation: ES.Expression) => ES.Expression;
		}
	>;
	metadata: { namespace: Namespace; bound_contenteditable: boolean };
}

export interface ServerState extends TransformState {
	template: (ES.Statement | ES.Expression)[];
	namespace: Namespace;
}

export interface CleanNodes {
	hoisted: Node[];
	trimmed: Node[];
	is_standalone: boolean;
	is_text_first: boolean;
}
