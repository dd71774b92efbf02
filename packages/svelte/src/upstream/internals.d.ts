// Every upstream internal that we call. `upstream/` is the `src/compiler` folder of the pinned
// release. The build fails if one of these is gone or has changed its signature, so after adding one,
// record it with `npx pnpm --filter svelte signatures`.

declare module 'upstream/index.js' {}

declare module 'upstream/validate-options.js' {
	export function validate_component_options(
		options: import('svelte/compiler').CompileOptions,
		keypath: string
	): import('./types.ts').Options;
}

declare module 'upstream/errors.js' {
	type Position = import('./types.ts').Position;
	export function e(at: Position, code: string, message: string): never;
	export function declaration_duplicate(at: Position, values: { name: string }): never;
	export function mixed_event_handler_syntaxes(at: Position, values: { name: string }): never;
	export function options_invalid_value(at: Position, values: { details: string }): never;
	export function props_duplicate(at: Position, values: { rune: string }): never;
	export function slot_snippet_conflict(at: Position): never;
	export function snippet_shadowing_prop(at: Position, values: { prop: string }): never;
	export function store_invalid_scoped_subscription(at: Position): never;
	export function svelte_component_invalid_this(at: Position): never;
	export function svelte_self_invalid_placement(at: Position): never;
}

declare module 'upstream/warnings.js' {
	type Position = import('./types.ts').Position;
	export const codes: string[];
	export function w(at: Position, code: string, message: string): void;
	export function svelte_self_deprecated(
		at: Position,
		values: { name: string; basename: string }
	): void;
}

declare module 'upstream/state.js' {
	export const UNKNOWN_FILENAME: string;
	export const filename: string;
	export const source: string;
	export const dev: boolean;
	export const custom_renderer: string | null | undefined;
	export const runes: boolean;
	export const component_name: string;
	export const ignore_map: Map<object, Set<string>[]>;
	export function reset(state: { warning: () => boolean }): void;
	export function set_source(value: string): void;
	export function locator(index: number): { line: number; column: number };
	export function push_ignore(codes: Iterable<string>): void;
	export function pop_ignore(): void;
	export function set_runes(value: boolean): void;
	export function set_component_name(value: string): void;
}

declare module 'upstream/../constants.js' {
	export const PROPS_IS_LAZY_INITIAL: number;
	export const PROPS_IS_RUNES: number;
	export const PROPS_IS_UPDATED: number;
}

declare module 'upstream/../internal/shared/attributes.js' {
	export function attr(name: string, value: unknown, is_boolean?: boolean): string;
	export function to_class(value: unknown, hash?: string): string | null;
}

declare module 'upstream/../utils.js' {
	export function can_delegate_event(name: string): boolean;
	export function hash(text: string): string;
	export function is_boolean_attribute(name: string): boolean;
	export function is_mathml(name: string): boolean;
	export function is_svg(name: string): boolean;
	export function is_reserved(name: string): boolean;
	export function is_rune(name: string): boolean;
	export function normalize_attribute(name: string): string;
}

declare module 'upstream/utils/builders.js' {
	import type * as ES from 'estree';
	type Argument = ES.Expression | ES.SpreadElement | false | undefined;
	export const void0: ES.Expression;
	export function id(name: string, loc?: ES.SourceLocation | null): ES.Identifier;
	export function key(name: string): ES.Identifier | ES.Literal;
	export function literal(value: string | number | boolean | null): ES.Literal;
	export function array(elements: (ES.Expression | ES.SpreadElement)[]): ES.ArrayExpression;
	export function object(properties: ES.Property[]): ES.ObjectExpression;
	export function object_pattern(properties: ES.Property[]): ES.ObjectPattern;
	export function array_pattern(elements: ES.Pattern[]): ES.ArrayPattern;
	export function init(name: string, value: ES.Expression): ES.Property;
	export function get(name: string, body: ES.Statement[]): ES.Property;
	export function set(name: string, body: ES.Statement[]): ES.Property;
	export function spread(argument: ES.Expression): ES.SpreadElement;
	export function member(
		object: ES.Expression,
		property: string | ES.Expression,
		computed?: boolean
	): ES.MemberExpression;
	export function call(callee: string | ES.Expression, ...args: Argument[]): ES.CallExpression;
	export function arrow(
		params: ES.Pattern[],
		body: ES.Expression | ES.BlockStatement
	): ES.ArrowFunctionExpression;
	export function thunk(body: ES.Expression | ES.BlockStatement): ES.Expression;
	export function assignment(operator: '=', left: ES.Pattern, right: ES.Expression): ES.Expression;
	export function logical(operator: '??', a: ES.Expression, b: ES.Expression): ES.Expression;
	export function binary(operator: '===', a: ES.Expression, b: ES.Expression): ES.Expression;
	export function conditional(
		test: ES.Expression,
		a: ES.Expression,
		b: ES.Expression
	): ES.Expression;
	export function sequence(expressions: ES.Expression[]): ES.Expression;
	export function stmt(expression: ES.Expression): ES.ExpressionStatement;
	export function block(body: ES.Statement[]): ES.BlockStatement;
	export function declarator(id: ES.Pattern, init?: ES.Expression): ES.VariableDeclarator;
	export function declaration(
		kind: ES.VariableDeclaration['kind'],
		declarations: ES.VariableDeclarator[]
	): ES.VariableDeclaration;
	function declare(id: string | ES.Pattern, init?: ES.Expression): ES.VariableDeclaration;
	function return_(argument: ES.Expression): ES.ReturnStatement;
	export { declare as const, declare as let, declare as var, return_ as return };
}

declare module 'upstream/utils/ast.js' {
	import type * as ES from 'estree';
	import type { AST } from 'svelte/compiler';
	export function extract_identifiers(pattern: ES.Pattern): ES.Identifier[];
	export function get_attribute_chunks(
		value: AST.Attribute['value']
	): (AST.Text | AST.ExpressionTag)[];
	export function is_text_attribute(attribute: AST.Attribute): boolean;
	export function object(expression: ES.Node): ES.Identifier | null;
	export function unwrap_optional<T>(node: T | ES.ChainExpression): T;
}

declare module 'upstream/utils/slot.js' {
	export function determine_slot(node: import('./types.ts').Node): string | null;
}

declare module 'upstream/utils/fuzzymatch.js' {
	export default function fuzzymatch(name: string, names: string[]): string | null;
}

declare module 'upstream/utils/sanitize_template_string.js' {
	export function sanitize_template_string(text: string): string;
}

declare module 'upstream/utils/extract_svelte_ignore.js' {
	export function extract_svelte_ignore(offset: number, text: string, runes: boolean): string[];
}

declare module 'upstream/utils/mapped_code.js' {
	export function merge_with_preprocessor_map(result: object, options: object, name: string): void;
}

declare module 'upstream/migrate/index.js' {
	export class MigrationError extends Error {}
}

declare module 'upstream/phases/nodes.js' {
	import type { AST } from 'svelte/compiler';
	type Node = import('./types.ts').Node;
	export const ExpressionMetadata: new () => import('./types.ts').ExpressionMetadata;
	export function create_fragment(transparent?: boolean): AST.Fragment;
	export function create_attribute(
		name: string,
		name_loc: null,
		start: number,
		end: number,
		value: AST.Attribute['value']
	): AST.Attribute;
	export function disallow_children(node: Node): void;
	export function is_component_node(node: Node): node is import('./types.ts').Tag;
	export function is_custom_element_node(node: Node): boolean;
}

declare module 'upstream/phases/patterns.js' {
	export const regex_directive_name_separator: RegExp;
	export const regex_not_newline_characters: RegExp;
}

declare module 'upstream/phases/scope.js' {
	type Node = import('./types.ts').Node;
	type Scope = import('./types.ts').Scope;
	export const ScopeRoot: new () => import('./types.ts').ScopeRoot;
	export function create_scopes(
		ast: Node,
		root: import('./types.ts').ScopeRoot,
		allow_reactive_declarations: boolean,
		parent: Scope | null
	): import('./types.ts').Scopes;
	export function get_rune(node: Node | null | undefined, scope: Scope): string | null;
	export const set_scope: import('./types.ts').Table<import('./types.ts').AnalysisState>['_'];
}

declare module 'upstream/phases/1-parse/index.js' {
	export function parse(
		source: string,
		loose?: boolean | string
	): import('svelte/compiler').AST.Root;
}

declare module 'upstream/phases/1-parse/acorn.js' {
	export function parse(
		source: string,
		comments: unknown[],
		typescript: boolean
	): import('estree').Program;
}

declare module 'upstream/phases/1-parse/remove_typescript_nodes.js' {
	export function remove_typescript_nodes<T extends import('./types.ts').Node>(node: T): T;
}

declare module 'upstream/phases/1-parse/state/element.js' {
	const element: import('./types.ts').ParserState;
	export default element;
	export const regex_valid_component_name: RegExp;
	export function read_static_attribute(
		parser: import('./types.ts').Parser
	): import('svelte/compiler').AST.Attribute | null;
}

declare module 'upstream/phases/1-parse/state/tag.js' {
	const tag: import('./types.ts').ParserState;
	export default tag;
}

declare module 'upstream/phases/1-parse/read/options.js' {
	import type { AST } from 'svelte/compiler';
	export default function read_options(node: AST.SvelteOptionsRaw): AST.SvelteOptions;
}

declare module 'upstream/phases/2-analyze/index.js' {
	export function analyze_component(
		root: import('svelte/compiler').AST.Root,
		source: string,
		options: import('./types.ts').Options
	): import('./types.ts').Analysis;
	export function get_component_name(filename: string): string;
}

declare module 'upstream/phases/2-analyze/visitors/shared/fragment.js' {
	export function mark_subtree_dynamic(path: import('./types.ts').Node[]): void;
}

declare module 'upstream/phases/2-analyze/css/css-analyze.js' {
	export function analyze_css(
		sheet: import('svelte/compiler').AST.CSS.StyleSheet,
		analysis: { css: { keyframes: string[]; has_global: boolean } }
	): void;
}

declare module 'upstream/phases/2-analyze/css/css-prune.js' {
	import type { AST } from 'svelte/compiler';
	type Element = import('./types.ts').Element;
	export const BACKWARD: number;
	export function prune(sheet: AST.CSS.StyleSheet, elements: Element[]): void;
	export function get_relative_selectors(node: AST.CSS.ComplexSelector): AST.CSS.RelativeSelector[];
	export function apply_selector(
		selectors: AST.CSS.RelativeSelector[],
		rule: AST.CSS.Rule,
		element: Element,
		direction: number,
		from?: number,
		to?: number
	): boolean;
	export function relative_selector_might_apply_to_node(
		compound: Pick<AST.CSS.RelativeSelector, 'selectors'>,
		rule: null,
		element: Element
	): boolean;
	export function every_is_global(
		selectors: AST.CSS.RelativeSelector[],
		from: number,
		to: number,
		rule: AST.CSS.Rule
	): boolean;
}

declare module 'upstream/phases/css.js' {
	export function is_keyframes_node(node: import('svelte/compiler').AST.CSS.Atrule): boolean;
}

declare module 'upstream/phases/2-analyze/css/css-warn.js' {
	export function warn_unused(sheet: import('svelte/compiler').AST.CSS.StyleSheet): void;
}

declare module 'upstream/phases/3-transform/utils.js' {
	type Node = import('./types.ts').Node;
	type Namespace = import('./types.ts').Namespace;
	export function infer_namespace(outer: Namespace, parent: Node, nodes: Node[]): Namespace;
	export function determine_namespace_for_children(node: Node, outer: Namespace): Namespace;
}

declare module 'upstream/phases/3-transform/client/transform-client.js' {
	export const client_component: import('./types.ts').Generate;
}

declare module 'upstream/phases/3-transform/client/utils.js' {
	import type * as ES from 'estree';
	type Binding = import('./types.ts').Binding;
	type State = import('./types.ts').ClientState;
	export function is_prop_source(binding: Binding, state: State): boolean;
	export function get_prop_source(binding: Binding, state: State, name: string): ES.Expression;
}

declare module 'upstream/phases/3-transform/client/visitors/DeclarationTag.js' {
	import type * as ES from 'estree';
	export function add_async_declaration(
		context: import('./types.ts').Context<import('./types.ts').ClientState>,
		metadata: import('svelte/compiler').AST.DeclarationTag['metadata'],
		ids: ES.Identifier[],
		assignments: ES.ExpressionStatement[]
	): void;
}

declare module 'upstream/phases/3-transform/client/visitors/shared/utils.js' {
	import type * as ES from 'estree';
	export function build_bind_this(
		target: ES.Expression,
		value: ES.Expression,
		context: import('./types.ts').Context<import('./types.ts').ClientState>
	): ES.Expression;
}

declare module 'upstream/phases/3-transform/client/visitors/shared/fragment.js' {
	export function process_children(
		nodes: import('./types.ts').Node[],
		first: (is_text: boolean) => import('estree').Expression,
		is_element: boolean,
		context: import('./types.ts').Context<import('./types.ts').ClientState>
	): void;
	export function is_static_element(node: import('./types.ts').Node): boolean;
}

declare module 'upstream/phases/3-transform/server/transform-server.js' {
	export const server_component: import('./types.ts').Generate;
}

declare module 'upstream/phases/3-transform/server/visitors/shared/utils.js' {
	export const empty_comment: import('estree').Literal;
	export function build_template(
		template: (import('estree').Statement | import('estree').Expression)[]
	): import('estree').Statement[];
	export function process_children(
		nodes: import('./types.ts').Node[],
		context: import('./types.ts').Context<import('./types.ts').ServerState>
	): void;
}

declare module 'upstream/phases/3-transform/client/visitors/shared/element.js' {
	import type { AST } from 'svelte/compiler';
	export function build_attribute_effect(
		attributes: (AST.Attribute | AST.SpreadAttribute)[],
		classes: AST.ClassDirective[],
		styles: AST.StyleDirective[],
		context: import('./types.ts').Context<import('./types.ts').ClientState>,
		element: AST.RegularElement,
		id: import('estree').Identifier
	): void;
}
