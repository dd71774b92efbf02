import type { Component, ComponentInternals } from 'svelte';

/** A snippet that a template exports. It takes an anchor, then a getter for each argument. */
export type InlineSnippet<Argument = unknown> = (
	anchor: ComponentInternals,
	...args: (() => Argument)[]
) => void;

/** A tag. `Exports` describes what the template's `<script module>` exports. */
export type InlineComponent = <Exports = unknown>(
	markup: TemplateStringsArray,
	...values: unknown[]
	// eslint-disable-next-line @typescript-eslint/no-explicit-any -- markup in a string has no types
) => Component<Record<string, any>, Record<string, any>> & Exports;

function uncompiled(name: string): InlineComponent {
	return () => {
		throw new Error(
			`This ${name}\`…\` template was not compiled.\n` +
				`With Vite or Vitest, add the default export of 'svelte-template-testing/vite' to \`plugins\`.\n` +
				`With Jest, add 'svelte-template-testing/babel' to the \`plugins\` of your Babel configuration.\n` +
				`The plugin compiles the tags in its \`tags\` option, in JavaScript and TypeScript files that import them straight from 'svelte-template-testing'.`
		);
	};
}

/** Turns Svelte markup into a component that sees the variables around it. */
export const svelte: InlineComponent = uncompiled('svelte');

/** The same as `svelte`, under the name that editors highlight. */
export const html: InlineComponent = uncompiled('html');

export default svelte;
