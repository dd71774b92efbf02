import ts from 'typescript';

/** A library's component may take every attribute of an element. */
const MAX_PROPS = 30;

function node_at(node: ts.Node, offset: number): ts.Node {
	const child = ts.forEachChild(
		node,
		(each) => each.getStart() <= offset && offset < each.end && each
	);
	return child ? node_at(child, offset) : node;
}

/** Lists the props of the component at `offset`. TypeScript itself would show only their alias. */
export function describe_props(program: ts.Program, path: string, offset: number): string | null {
	const checker = program.getTypeChecker();
	const node = node_at(program.getSourceFile(path)!, offset);

	// A component is a function of its anchor and its props.
	const parameter = checker.getTypeAtLocation(node).getCallSignatures()[0]?.parameters[1];
	if (!parameter) return null;

	const props = checker
		.getTypeOfSymbol(parameter)
		.getProperties()
		.filter(({ name }) => !name.startsWith('$$'));
	const lines = props.slice(0, MAX_PROPS).map((prop) => {
		const type = checker.typeToString(checker.getTypeOfSymbol(prop));
		return `  ${prop.name}${prop.flags & ts.SymbolFlags.Optional ? '?' : ''}: ${type};\n`;
	});

	if (props.length > MAX_PROPS) lines.push(`  // and ${props.length - MAX_PROPS} more\n`);
	return `const ${node.getText()}: Component<{${lines.length > 0 ? '\n' : ''}${lines.join('')}}>`;
}

/** The props that stand beside the one at `offset`. */
export function props_beside(program: ts.Program, path: string, offset: number): string[] {
	const node = node_at(program.getSourceFile(path)!, offset);
	if (!ts.isPropertyAssignment(node.parent) || node.parent.name !== node) return [];

	return node.parent.parent.properties.flatMap(({ name }) =>
		name && 'text' in name ? name.text : []
	);
}
