import type * as ES from 'estree';
import type { AST } from 'svelte/compiler';
import { ExpressionMetadata } from 'upstream/phases/nodes.js';
import * as b from 'upstream/utils/builders.js';
import { is_reserved } from 'upstream/../utils.js';
import type { LoweredTemplate } from '../../model.ts';
import { id_at, is_identifier } from '../../utils/identifier.ts';
import { refuse_attribute } from '../1-parse/attributes.ts';

/** Turns `let:` directives into declarations. */
export function lower_props(template: LoweredTemplate): void {
	const { body } = template.node;
	const { scope_root } = template.unit.file;
	const constants: AST.ConstTag[] = [];

	for (const directive of template.definition.attributes) {
		if (directive.type !== 'LetDirective') continue;

		const { name, expression } = directive;
		let id: ES.Identifier;

		if (expression === null) {
			if ((!is_identifier(name) || is_reserved(name)) && !scope_root.tolerant) {
				refuse_attribute(directive, `Give the prop a variable name, as in \`let:${name}={value}\``);
			}
			id = id_at(name, directive, directive.name_loc);
		} else if (expression.type === 'Identifier') {
			id = expression;
		} else {
			// No name that the user can declare holds `$$`.
			id = scope_root.unique(`prop$$${name}`);
			const pattern = to_pattern(expression, directive, scope_root.tolerant);
			constants.push(const_tag(directive, pattern, { ...id }));
		}

		template.lets.push({ key: name, id });
	}

	body.nodes.unshift(...constants);
}

/** The parser reads the value of a directive as an expression, but here it is a pattern. */
function to_pattern(node: ES.Node, directive: AST.LetDirective, tolerant = false): ES.Pattern {
	const convert = (child: ES.Node): ES.Pattern => to_pattern(child, directive, tolerant);

	switch (node.type) {
		case 'Identifier':
			return node;
		case 'SpreadElement':
			return { ...node, type: 'RestElement', argument: convert(node.argument) };
		case 'ArrayExpression':
			return { ...node, type: 'ArrayPattern', elements: node.elements.map((x) => x && convert(x)) };
		case 'ObjectExpression': {
			const properties = node.properties.map((property) =>
				property.type === 'Property'
					? { ...property, value: convert(property.value) }
					: convert(property)
			);
			return { ...node, type: 'ObjectPattern', properties } as ES.ObjectPattern;
		}
		case 'AssignmentExpression':
			if (node.operator === '=' && node !== (directive.expression as ES.Node)) {
				return { ...node, type: 'AssignmentPattern' };
			}
	}

	if (tolerant) return b.object_pattern([]);
	refuse_attribute(
		directive,
		'Its value must be a name or a destructuring pattern. For a default, declare the props with `$props()`'
	);
}

function const_tag(
	{ start, end }: AST.LetDirective,
	id: ES.Pattern,
	init: ES.Expression
): AST.ConstTag {
	return {
		type: 'ConstTag',
		start,
		end,
		declaration: b.declaration('const', [b.declarator(id, init)]) as AST.ConstTag['declaration'],
		metadata: { expression: new ExpressionMetadata(), from_let: true }
	};
}
