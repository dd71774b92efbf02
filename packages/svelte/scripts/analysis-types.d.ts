declare module 'svelte/compiler' {
	/**
	 * Tells a tool what the names in a component mean: its templates, scopes and references. Every
	 * offset is one into `source` as given. It throws only what `parse` throws.
	 */
	export function analyze(source: string, options?: AnalyzeOptions): Analysis;

	export interface AnalyzeOptions {
		/**
		 * Reads half-typed markup, and skips a `<script>` or `<style>` that does not parse.
		 *
		 * @default false
		 */
		loose?: boolean;
		/** The project's `compilerOptions.runes` for this file. */
		runes?: boolean;
	}

	/** Its lists are in source order. */
	export interface Analysis extends Analysis.Component {
		/** As from `parse`, TypeScript included. A byte order mark counts as a space. */
		ast: AST.Root;
		templates: Analysis.Template[];
		/** Set if the file is an action. Its `target` is `null` only if the file lacks one. */
		action: { target: AST.RegularElement | null } | null;
		/** Every component tag, `<svelte:component>` and `<svelte:self>`. */
		tags: Analysis.Tag[];
		/** Every effect tag: `{$effect(…)}` or `{$effect.pre(…)}` at the top level of a template or an action. */
		effects: AST.ExpressionTag[];
		/** Every variable and type that the file declares. */
		bindings: Analysis.Binding[];
		references: Analysis.Reference[];
		/** `<script module>`, and the imports of both of the host's scripts. */
		module: Analysis.Scope;
		/** The host's `<script>` and the top level of its markup. */
		instance: Analysis.Scope;
		/** For each child of a fragment, its scope and the element or block that holds it. */
		markup: Map<AST.SvelteNode, { scope: Analysis.Scope; parent: AST.SvelteNode | null }>;
		/** What `loose` skipped. In the AST these have no statements or rules. */
		unparsed: Array<AST.Script | AST.CSS.StyleSheet>;
		/** Whether an element can match a compound selector such as `li.active`, wherever it stands. */
		mayMatch(compound: AST.CSS.SimpleSelector[], element: Analysis.Element): boolean;
		/**
		 * The elements that can stand to the left of `combinator` if `element` stands to its right: its
		 * ancestors, parents or earlier siblings, across templates and snippets. It does not look
		 * through the tags and slots of the templates in `without`. `open` says whether an element that
		 * the file's own `<style>` cannot reach may stand there too.
		 *
		 * The first call compiles the file, and gives `null` if that has an error.
		 */
		relatives(
			element: Analysis.Element,
			combinator: string,
			without?: Analysis.Template[]
		): { elements: Analysis.Element[]; open: boolean } | null;
		/**
		 * Each `bind:group` that the instances of a template share, with all of its inputs, the host's
		 * too. For `form[key]` these are all inputs on `form`. A file with an error has none.
		 */
		findSharedGroups(): Analysis.GroupInput[][];
		/** A name that a tag's template takes from around it, and that means something else at the tag. */
		findShadowed(tag: Analysis.Tag): string | null;
	}

	export namespace Analysis {
		export type Element = AST.RegularElement | AST.SvelteElement;

		export interface Range {
			start: number;
			end: number;
		}

		export interface GroupInput {
			element: AST.RegularElement;
			directive: AST.BindDirective;
		}

		/** What a file and a template both have. */
		export interface Component {
			/** Whether it is compiled in runes mode. A template that is not isolated has its host's mode. */
			runes: boolean;
			/** Whether its code or its `<svelte:options>` needs that mode, so that the other would not do. */
			showsMode: boolean;
			/** The type parameters in the `generics` of its definition or script. A faulty list has none. */
			generics: TypeParameter[];
			/** The declaration and effect tags at the top level of its markup, in the order in which they run. */
			statements: Statement[];
		}

		/** An `ExpressionTag` among these is an effect tag. */
		export type Statement = AST.ConstTag | AST.DeclarationTag | AST.ExpressionTag;

		export interface TypeParameter extends Range {
			name: string;
			/** All of `const Item extends Row = Row`. */
			text: string;
			isConst: boolean;
			/** The type after `extends`. */
			constraint: Range | null;
			/** The type after `=`. */
			default: Range | null;
		}

		/** The range is that of its name. */
		export interface Prop extends Range {
			name: string;
			/** The variable or the pattern that takes its value. `null` for a plain `let:name`. */
			pattern: import('estree').Node | null;
			/** Its default, also from inside `$bindable(…)`. */
			fallback: import('estree').Expression | null;
			/** The variables that it declares. */
			bindings: Binding[];
		}

		export interface Template extends Range, Component {
			name: string | null;
			node: AST.InlineTemplate;
			/** What stands between its tags. */
			body: Range;
			/** The template that holds the definition. */
			parent: Template | null;
			/** The fragment that holds the definition, throughout which its name is visible. */
			fragment: AST.Fragment;
			/** Its props, its script and the top level of its body. */
			scope: Scope;
			/** The `<target>` of an action. */
			target: AST.RegularElement | null;
			/** The constant that a name such as `Row`, or that of an action, declares. */
			binding: Binding | null;
			props: Prop[];
			/** The `rest` of `{ ...rest } = $props()`, or the `props` of `props = $props()`. */
			restProps: Binding | null;
			/** Its `… = $props()`. */
			propsDeclaration: import('estree').VariableDeclarator | null;
			/** Whether it also reads other props, through a rest pattern, `$$props` or `$$restProps`. */
			takesAnyProp: boolean;
			uses: Use[];
			/** Where it uses a variable of the host's instance or of the markup around it. */
			captures: Reference[];
			/**
			 * The selectors that can match its own elements, from outer sheets to inner. The first read
			 * compiles the file, and gives `null` if that has an error.
			 */
			readonly rules: Match[] | null;
		}

		/** One of a rule's comma-separated selectors. The range is the selector's. */
		export interface Match extends Range {
			rule: AST.CSS.Rule;
			/** The template whose `<style>` holds the rule. `null` is the host. */
			owner: Template | null;
			elements: Element[];
		}

		/** A place that needs a template. */
		export type Use = Range & { template: Template; scope: Scope } & (
				| {
						/** A `tag` always renders it. A `lookup` may, by a string made at run time. */
						kind: 'tag' | 'lookup';
						tag: Tag;
				  }
				/** The `'a'` of `this={open && 'a'}`, in a `this` that needs no lookup. */
				| { kind: 'string'; tag: Tag; node: import('estree').Expression }
				/** Its name as a variable. */
				| { kind: 'value'; reference: Reference }
				/** Its definition, which passes it to the component tag around it. */
				| { kind: 'prop'; node: Tag['node'] }
				/** `bind:this` on its definition. */
				| { kind: 'bind'; node: AST.BindDirective }
				/** `export` on its definition. */
				| { kind: 'export'; node: AST.Attribute }
			);

		export interface Tag {
			node: AST.Component | AST.SvelteComponent | AST.SvelteSelf;
			scope: Scope;
			/** The template that it always renders. */
			template: Template | null;
			/** @deprecated Use `template`. */
			target: Template | null;
			/** At a `<svelte:component>`, the templates in scope by name, innermost first. */
			visible: ReadonlyMap<string, Template>;
			/** The fixed strings that its `this` may evaluate to. A range leaves out the quotes. */
			strings: Array<
				Range & { name: string; node: import('estree').Expression; template: Template | null }
			>;
			/** If its `this` is looked up at run time, the templates that it can reach. */
			lookup: Template[] | null;
		}

		export interface Scope {
			parent: Scope | null;
			/** The innermost template that it is part of. */
			template: Template | null;
			/** The markup that it covers, if it is not one of JavaScript alone. */
			fragment: AST.Fragment | null;
			/** What a name means here. `null` is a global. */
			find(name: string, kind?: 'value' | 'type'): Binding | null;
			/** Whether it is `outer`, or inside it. */
			isWithin(outer: Scope): boolean;
		}

		export interface Binding {
			name: string;
			/** `item` is the item of an each block, and `local` a parameter or other variable of markup. */
			kind: 'let' | 'const' | 'import' | 'type' | 'item' | 'local' | 'snippet' | 'template';
			scope: Scope;
			/** The statement, function, block or directive that declares it. */
			declaration: AST.SvelteNode;
			declarator: import('estree').VariableDeclarator | null;
			/** `null` where the name is no node, as in `let:name`. */
			id: import('estree').Identifier | null;
			template: Template | null;
			/** The name under which its script, or `export` on its definition, exports it. */
			exported: string | null;
			references: Reference[];
		}

		export interface Reference extends Range {
			/** For a store, without the `$`. */
			name: string;
			kind: 'value' | 'type' | 'store' | 'rune';
			scope: Scope;
			/** `null` for a global or a rune. */
			binding: Binding | null;
			/** The node that holds the name. */
			parent: AST.SvelteNode;
			/** `a = 1` assigns to `a`, and `a.b = 1` mutates it. */
			write: 'assign' | 'mutate' | null;
		}
	}
}
