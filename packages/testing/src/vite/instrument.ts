import { generated, insertion, original, splice, type Edit, type Mapped } from '#shared/mapped';
import { each_child, imported_name, name_of, type Node, type NodeOf } from '../transform/ast.ts';
import { PACKAGE } from '../transform/options.ts';
import { parse_module } from '../transform/parse.ts';

const KINDS = new Map([
	['Describe', { api: 'describe', title: 'label' }],
	['Test', { api: 'test', title: 'it' }]
]);

/** The expression that compiled code gives for a prop, as a value or from a getter. */
function prop(props: Node | undefined, name: string): Node | null | undefined {
	for (const property of props?.type === 'ObjectExpression' ? props.properties : []) {
		if (property.type !== 'Property' || name_of(property.key as NodeOf<'Identifier'>) !== name)
			continue;
		if (property.kind !== 'get') return property.value;

		const [statement] = (property.value as NodeOf<'FunctionExpression'>).body.body;
		return statement.type === 'ReturnStatement' ? statement.argument : undefined;
	}
}

/** The start of a call that Vitest's static parser reads as this suite or test. */
function signature(api: string, title: Node | null | undefined, props: Node | undefined): string {
	const mode = ['skip', 'todo', 'only'].find((name) => {
		const value = prop(props, name);
		return value?.type === 'Literal' && value.value;
	});
	const callee = mode ? `${api}.${mode}` : api;

	if (title?.type === 'Literal') {
		// The parser takes the text between the quotes as it is written.
		const name = String(title.value);
		const quote = ["'", '"', '`'].find((quote) => !name.includes(quote));
		const plain = quote && !/[\\\r\n]|\$\{/.test(name);
		return `${callee}(${plain ? quote + name + quote : JSON.stringify(name)}, `;
	}
	const parts =
		title?.type === 'TemplateLiteral' ? title.quasis.map(({ value }) => value.cooked) : ['', ''];
	return `${callee}.each()(${JSON.stringify(parts.join('%s'))}, `;
}

/** Makes a compiled `.test.svelte` file declare its tests, and shows them to tools that only parse it. */
export function instrument(code: string, filename: string): Mapped {
	const { program } = parse_module(code);
	const kinds = new Map<string, { api: string; title: string }>();
	const edits: Edit[] = [];

	/** The value of each variable so far. A named snippet is declared just before its component. */
	const values = new Map<string, Node>();

	function visit(node: Node): void {
		if (node.type === 'VariableDeclarator' && node.id.type === 'Identifier' && node.init) {
			values.set(node.id.name, node.init);
		}

		const callee =
			node.type === 'CallExpression' && node.callee.type === 'Identifier' && node.callee;
		const kind = callee && kinds.get(callee.name);
		if (!kind) return each_child(node, visit);

		// The parser nests by position, so the signature goes around the code that holds the tests.
		const props = node.arguments[1];
		const tests = prop(props, 'tests');
		const holder = (tests?.type === 'Identifier' && values.get(tests.name)) || node;
		const open = `((${kind.api}) => ${signature(kind.api, prop(props, kind.title), props)}`;
		edits.push(insertion(holder.start, generated(open, node.start)));

		// It would take a plain `Test(…)` for a test as well.
		edits.push(insertion(callee.start, '['), insertion(callee.end, '][0]'));
		each_child(node, visit);
		edits.push(insertion(holder.end, generated('))($$testing.inert)', node.start)));
	}

	for (const node of program.body) {
		for (const specifier of node.type === 'ImportDeclaration' ? node.specifiers : []) {
			const kind = KINDS.get(imported_name(specifier));
			if (kind) kinds.set(specifier.local.name, kind);
		}
		if (node.type !== 'ExportDefaultDeclaration') continue;

		const { declaration } = node;
		const id = declaration.type === 'FunctionDeclaration' ? declaration.id : declaration;
		const { name } = id as NodeOf<'Identifier'>;
		const footer = `
import * as $$testing from '${PACKAGE}/internal';
export default $$testing.declare_file(${name}, ${JSON.stringify(filename)});`;
		edits.push(
			{ start: node.start, end: declaration.start, parts: [] },
			insertion(code.length, footer)
		);
	}

	visit(program);
	return splice(original(code), edits);
}
