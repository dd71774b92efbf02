import { readdirSync, readFileSync, realpathSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parse, type AST } from 'svelte/compiler';

/** A library's component with one use, in two forms. Both import from the component's folder. */
export interface Subject {
	/** Such as `bits-ui/bits/label/components/label.svelte`. */
	name: string;
	path: string;
	/** A page that imports the component. */
	file: string;
	/** The same page with the component as a template. */
	template: string;
}

type Statement = AST.Script['content']['body'][number];

/** These go to the host's script. */
const IMPORTS_AND_TYPES = ['ImportDeclaration', 'TSInterfaceDeclaration', 'TSTypeAliasDeclaration'];

/** The pattern of `let { … } = $props()`, which only a component in runes mode has. */
function find_props(body: Statement[]) {
	return body
		.flatMap((node) => (node.type === 'VariableDeclaration' ? node.declarations : []))
		.find(
			({ init }) =>
				init?.type === 'CallExpression' &&
				init.callee.type === 'Identifier' &&
				init.callee.name === '$props'
		)?.id;
}

/** Returns nothing unless the script holds only imports, types and declarations of variables. */
export function to_pages(
	path: string,
	source: string
): Pick<Subject, 'file' | 'template'> | undefined {
	const { module, instance, fragment, css, options } = parse(source, { modern: true });
	const body = instance?.content.body ?? [];
	const props = find_props(body);
	const declarations = body.filter(({ type }) => !IMPORTS_AND_TYPES.includes(type));
	if (!props || options || declarations.some(({ type }) => type !== 'VariableDeclaration')) return;

	const text = (node: object | null | undefined): string => {
		const { start = 0, end = 0 } = (node ?? {}) as { start?: number; end?: number };
		return source.slice(start, end);
	};

	const takes_children =
		props.type === 'ObjectPattern' &&
		props.properties.some((each) => each.type === 'Property' && text(each.key) === 'children');
	const use = `<Subject class="census" data-census="1"${takes_children ? '>Content</Subject>' : ' />'}`;

	return {
		file: `<script>import Subject from ${JSON.stringify(`./${basename(path)}`)};</script>${use}`,
		template: [
			text(module),
			`<script ${instance!.attributes
				.filter(({ name }) => name === 'lang')
				.map(text)
				.join('')}>`,
			...body.filter((node) => !declarations.includes(node)).map(text),
			'</script>',
			'<svelte:template name="Subject">',
			...declarations.map((node) => `{${text(node).replace(/;$/, '')}}`),
			fragment.nodes.map(text).join(''),
			text(css),
			'</svelte:template>',
			use
		].join('\n')
	};
}

/** The components of a library that can become a template with no `<script>`. */
export function subjects_of(library: string): Subject[] {
	const url = new URL(`../../node_modules/${library}/dist`, import.meta.url);
	const folder = realpathSync(fileURLToPath(url));

	return readdirSync(folder, { recursive: true, encoding: 'utf8' })
		.filter((name) => name.endsWith('.svelte'))
		.sort()
		.flatMap((name) => {
			const path = join(folder, name);
			const pages = to_pages(path, readFileSync(path, 'utf8'));
			return pages ? [{ name: `${library}/${name}`, path, ...pages }] : [];
		});
}
