// The type by which stock tools know a template, as in the editor's `.ts` files. They hand us the
// file with its scripts blanked, so only the markup can tell.
import type { ObjectPattern, Pattern, VariableDeclarator } from 'estree';
import type { AST } from 'svelte/compiler';
import { type_parameters } from '../utils/generics.ts';
import { scan, type Span } from './scan.ts';

const ANY_PROP = 'Record<string, any>';
const OWN_OBJECTS = ['$$props', '$$restProps', '$$slots'];

type Annotated = Pattern & { typeAnnotation?: Span & { typeAnnotation: Span } };

function find_props({ fragment }: AST.InlineTemplate): VariableDeclarator | undefined {
	return fragment.nodes
		.flatMap((node) => (node.type === 'DeclarationTag' ? node.declaration.declarations : []))
		.find(
			({ init }) =>
				init?.type === 'CallExpression' &&
				init.callee.type === 'Identifier' &&
				init.callee.name === '$props'
		);
}

/** Slots, forwarded events and `$$props` take what no declaration lists. */
function takes_more({ fragment }: AST.InlineTemplate): boolean {
	let found = false;
	scan(fragment, ({ type, name, expression }) => {
		found ||=
			type === 'SlotElement' ||
			(type === 'OnDirective' && !expression) ||
			(type === 'Identifier' && OWN_OBJECTS.includes(name!));
		return type !== 'InlineTemplate';
	});
	return found;
}

const member = (name: string, is_optional = false) =>
	`${JSON.stringify(name)}${is_optional ? '?' : ''}: any`;

function members_of({ properties }: ObjectPattern): string[] {
	return properties.map((property) => {
		if (property.type === 'RestElement' || property.computed) return '[prop: string]: any';
		const { key, value } = property;
		const name = key.type === 'Identifier' ? key.name : String((key as { value: unknown }).value);
		return member(name, value.type === 'AssignmentPattern');
	});
}

function declared_props(source: string, node: AST.InlineTemplate): string {
	const id: Annotated | undefined = find_props(node)?.id;
	if (!id) {
		const lets = node.attributes.filter((attribute) => attribute.type === 'LetDirective');
		return `{ ${lets.map(({ name }) => member(name, node.action)).join('; ')} }`;
	}

	const written = id.typeAnnotation?.typeAnnotation;
	if (written) return `(${source.slice(written.start, written.end)})`;
	return id.type === 'ObjectPattern' ? `{ ${members_of(id).join('; ')} }` : ANY_PROP;
}

export function props_type(source: string, node: AST.InlineTemplate): string {
	return declared_props(source, node) + (takes_more(node) ? ` & ${ANY_PROP}` : '');
}

export function component_type(source: string, node: AST.InlineTemplate): string {
	const props = props_type(source, node);
	const generics = type_parameters(node.generics).map(({ text }) => text);
	if (generics.length === 0) return `import('svelte').Component<${props}>`;

	// At a tag, svelte2tsx can infer type arguments only for a class.
	const options = `import('svelte').ComponentConstructorOptions<${props}>`;
	return `{
		new <${generics.join(', ')}>(options: ${options}): import('svelte').SvelteComponent<${props}>;
		<${generics.join(', ')}>(internal: unknown, props: ${props}): {};
	}`;
}
