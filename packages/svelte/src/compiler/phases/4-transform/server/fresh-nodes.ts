// Upstream's server visitors edit a few nodes of the source in place. Expansion compiles a body more
// than once, so those visitors get copies. A test names any other node that upstream starts to edit.
import type * as ES from 'estree';
import type { AST } from 'svelte/compiler';

/** Upstream adds `$$slots` to the pattern in `{let { ...rest } = $props()}`. */
export function with_own_patterns(node: AST.DeclarationTag): AST.DeclarationTag {
	const declarations = node.declaration.declarations.map((declarator) => {
		const { id, init } = declarator;
		if (id.type !== 'ObjectPattern' || init?.type !== 'CallExpression') return declarator;
		if (init.callee.type !== 'Identifier' || init.callee.name !== '$props') return declarator;

		return { ...declarator, id: { ...id, properties: [...id.properties] } };
	});
	return { ...node, declaration: { ...node.declaration, declarations } };
}

/** Upstream doubles the line break at the start of a `<textarea>`. */
export function with_own_text(node: AST.RegularElement): AST.RegularElement {
	if (node.name.toLowerCase() !== 'textarea') return node;

	const attributes = node.attributes.map((attribute) =>
		attribute.type === 'Attribute' && Array.isArray(attribute.value)
			? { ...attribute, value: attribute.value.map((chunk) => ({ ...chunk })) }
			: attribute
	);
	return { ...node, attributes };
}

/** Upstream adds the scope class to the string in `class={'a'}`. */
export function Literal(node: ES.Literal): ES.Literal {
	return { ...node };
}
