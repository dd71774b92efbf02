import { compile, parse, print, type AST } from 'svelte/compiler';

for (const node of parse('', { modern: true }).fragment.nodes) {
	if (node.type === 'InlineTemplate') {
		node satisfies AST.InlineTemplate & AST.TemplateNode & AST.SvelteNode;
		node satisfies {
			name: 'svelte:template';
			start: number;
			end: number;
			id: { name: string; start: number; end: number } | null;
			isolated: boolean;
			fragment: AST.Fragment;
			css: AST.CSS.StyleSheet | null;
			instance: AST.Script | null;
			options: AST.SvelteOptions | null;
		};
		print(node);

		// @ts-expect-error a template may have no name
		console.log(node.id.name);
	}

	if (node.type === 'SvelteComponent') node.quoted satisfies boolean | undefined;
}

for (const template of compile('', { expandTemplates: false }).metadata.templates ?? []) {
	template satisfies {
		name: string | null;
		start: number;
		end: number;
		isolated: boolean;
		hoisted: boolean;
		props: string[];
		captures: string[];
		uses: number;
		expanded: number;
	};

	// @ts-expect-error it is a count
	template.expanded satisfies boolean;
}

// @ts-expect-error it is a boolean
compile('', { expandTemplates: 'never' });
