import { analyze, compile, parse, print, type Analysis, type AST } from 'svelte/compiler';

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
		calls: { reason: string; message: string; cause: { start: number; end: number } }[];
	};

	// @ts-expect-error it is a count
	template.expanded satisfies boolean;
}

for (const use of analyze('', { loose: true }).templates.flatMap(({ uses }) => uses)) {
	use satisfies Analysis.Range & { template: Analysis.Template };
	if (use.kind === 'lookup') use.tag.lookup satisfies Analysis.Template[] | null;

	// @ts-expect-error only some uses are tags
	console.log(use.tag);
}

// @ts-expect-error it is a boolean
compile('', { expandTemplates: 'never' });
