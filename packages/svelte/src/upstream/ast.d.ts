// The `metadata` that upstream keeps on nodes while it compiles, and removes from the public AST.
// A field that holds one of our types is ours.
declare module 'svelte/compiler' {
	type Upstream = import('./types.ts').ExpressionMetadata;
	type Path = import('./types.ts').Node[];
	type Template = import('../compiler/model.ts').Template;

	interface ElementMetadata {
		path: Path;
		svg: boolean;
		mathml: boolean;
		scoped: boolean;
		/** Whether it is the `<target>` of an action. */
		is_target?: true;
		/** Its scope classes, with spaces between. */
		classes?: string;
		/** Only on the copy that a sheet is matched against. */
		combinators?: import('../compiler/phases/2-analyze/css/combinators.ts').Combinators;
	}

	interface TagMetadata {
		path: Path;
		scopes: Record<string, import('./types.ts').Scope>;
		snippets: Set<AST.SnippetBlock>;
		expression: Upstream;
		unit: import('../compiler/model.ts').Unit;
		/** The template that this tag calls directly. */
		callee?: Template;
		/** The names that a string can mean at this tag. */
		names?: import('../compiler/model.ts').Names;
		/** Whether a `this` that is not static can be one of those templates. */
		may_name_template?: boolean;
		/** What `this` compiles to. */
		resolved?: import('estree').Expression;
		/** Whether it was written as `<svelte:self>`. */
		is_self?: true;
		expansion?: import('../compiler/model.ts').Expansion;
		/** Why it has none, if it has a `callee`. */
		obstacle?: import('../compiler/model.ts').Obstacle;
	}

	export namespace AST {
		interface Root {
			metadata: {
				ts: boolean;
				/** Whether the file holds a template or is an action. */
				has_templates?: true;
				unit?: import('../compiler/model.ts').Unit;
				unparsed?: Analysis['unparsed'];
			};
		}
		interface Fragment {
			/** `unit` is set on the top level of a unit's markup. */
			metadata: {
				transparent: boolean;
				dynamic: boolean;
				/** The templates that are in scope in it. */
				names?: import('../compiler/model.ts').Names | null;
				unit?: import('../compiler/model.ts').Unit;
			};
		}
		interface RegularElement {
			metadata: ElementMetadata;
		}
		interface SvelteElement {
			metadata: ElementMetadata;
		}
		interface Component {
			metadata: TagMetadata;
		}
		interface SvelteComponent {
			metadata: TagMetadata;
		}
		interface SvelteSelf {
			metadata: TagMetadata;
		}
		interface EachBlock {
			metadata: {
				declarations: Map<string, import('./types.ts').Binding>;
				/** In legacy mode, the variables that its list is made from. */
				transitive_deps: Set<import('./types.ts').Binding>;
			};
		}
		interface SnippetBlock {
			metadata: { can_hoist: boolean; sites: Set<unknown>; template?: Template };
		}
		interface RenderTag {
			metadata: { path: Path; snippets: Set<SnippetBlock> };
		}
		interface ExpressionTag {
			metadata: { expression: Upstream };
		}
		interface ConstTag {
			/** `from_let` marks the tag that stands for a destructuring `let:`. */
			metadata: { expression: Upstream; from_let?: true };
		}
		interface DeclarationTag {
			/** `promises_id` is set if the tag awaits, or has to wait for something that does. */
			metadata: { expression: Upstream; promises_id?: import('estree').Identifier };
		}
		interface BindDirective {
			metadata: {
				expression: Upstream;
				binding_group_name?: import('estree').Identifier;
				/** Whether its group holds inputs on several places, which are told apart at run time. */
				has_dynamic_group?: boolean;
			};
		}
		interface SpreadAttribute {
			metadata: { expression: Upstream };
		}
		interface StyleDirective {
			metadata: { expression: Upstream };
		}
		interface Attribute {
			metadata: object;
		}
	}
}
