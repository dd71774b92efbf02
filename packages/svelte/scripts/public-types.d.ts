declare module 'svelte/compiler' {
	export namespace AST {
		/** `<svelte:template>`: the definition of an inline component. */
		export interface InlineTemplate extends BaseElement {
			type: 'InlineTemplate';
			name: 'svelte:template';
			/** The text of the `name` attribute, without quotes. */
			id: { name: string; start: number; end: number } | null;
			isolated: boolean;
			action: boolean;
			/** Whether it has the attribute `export`. */
			exported: boolean;
			/** The text of the `generics` attribute, without quotes. */
			generics: { text: string; start: number; end: number } | null;
			/** The template's `<style>`. */
			css: AST.CSS.StyleSheet | null;
			/** The `<script>` of an isolated template. */
			instance: Script | null;
			/** Its `<svelte:options>`, which holds only `namespace` unless it is isolated. */
			options: SvelteOptions | null;
		}

		export interface SvelteComponent {
			/** Set for `this="text"`, where `expression` is a string that spans the text. */
			quoted?: true;
		}
	}

	export interface CompileOptions {
		/**
		 * Whether simple templates are expanded where they are used. They never are with `dev` or `hmr`.
		 *
		 * @default true
		 */
		expandTemplates?: boolean;
		/**
		 * The imports and module-level functions that use no context, lifecycle or effect, such as
		 * `['cn', 'utils.format']`. A template that calls only these needs no component context.
		 *
		 * @default []
		 */
		pureFunctions?: string[];
	}

	export interface TemplateMetadata {
		/** The file's templates in source order. Absent if it has none. */
		templates?: TemplateInfo[];
	}

	export interface TemplateInfo {
		name: string | null;
		start: number;
		end: number;
		isolated: boolean;
		/** Whether it exists once, at module level. */
		hoisted: boolean;
		props: string[];
		/** The variables of the host's instance and of surrounding markup that it uses. */
		captures: string[];
		/** The number of tags that name it directly. */
		uses: number;
		/** How many of those tags were expanded. */
		expanded: number;
		/** The others, in source order. */
		calls: TemplateCall[];
		/** The expanded tags that keep a component context, in source order. */
		contexts: TemplateContext[];
	}

	/** A tag that is expanded, and keeps its component context. */
	export interface TemplateContext {
		start: number;
		end: number;
		/** The function that it calls, as `pureFunctions` would name it. `null` for any other cause. */
		callee: string | null;
		/** The cause as one sentence. Code in it stands between backticks. */
		message: string;
		/** The first construct that may use the context. */
		cause: { start: number; end: number };
	}

	/** A tag that names a template, and is not expanded. */
	export interface TemplateCall {
		start: number;
		end: number;
		reason: CallReason;
		/** The reason as one sentence. Code in it stands between backticks. */
		message: string;
		/** The construct that prevents expansion. It is the tag itself if an option does. */
		cause: { start: number; end: number };
	}

	export type CallReason =
		| 'disabled'
		| 'custom_renderer'
		| 'await'
		| 'isolated'
		| 'accessors'
		| 'store'
		| 'recursive'
		| 'nested_definition'
		| 'unknown_syntax'
		| 'too_large'
		| 'too_deep'
		| 'in_isolated'
		| 'bind_this'
		| 'css_property'
		| 'passed_definition'
		| 'shadowed'
		| 'special_parent'
		| 'namespace'
		| 'custom_element'
		| 'html_repair';
}
