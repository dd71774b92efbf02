import type { AST } from 'svelte/compiler';
import { get_attribute_chunks } from 'upstream/utils/ast.js';
import * as e from '../../errors.ts';
import { is_identifier } from '../../utils/identifier.ts';
import { opening_tag } from '../../utils/markup.ts';

type Attribute = AST.InlineTemplate['attributes'][number];

/** The value of an attribute and its place without quotes, if it is one static string. */
export function static_text(attribute: AST.Attribute): AST.InlineTemplate['id'] {
	const [chunk, ...rest] = get_attribute_chunks(attribute.value);
	if (!chunk || rest.length > 0) return null;
	if (chunk.type === 'Text') return { name: chunk.data, start: chunk.start, end: chunk.end };

	const { expression } = chunk;
	const name =
		expression.type === 'TemplateLiteral' && expression.expressions.length === 0
			? expression.quasis[0].value.cooked
			: expression.type === 'Literal' && expression.value;

	return typeof name === 'string'
		? { name, start: expression.start! + 1, end: expression.end! - 1 }
		: null;
}

function find(node: AST.InlineTemplate, name: string): AST.Attribute | undefined {
	return node.attributes.find(
		(attribute): attribute is AST.Attribute =>
			attribute.type === 'Attribute' && attribute.name === name
	);
}

export function read_attributes(node: AST.InlineTemplate): void {
	const name = find(node, 'name');
	node.id = name ? static_text(name) : null;
	node.isolated = find(node, 'isolated') !== undefined;
}

function is_valid_name(name: string): boolean {
	return !name.startsWith('-') && is_identifier(name.replaceAll('-', '_'));
}

function label(attribute: Attribute): string {
	if (attribute.type === 'SpreadAttribute') return '{...}';
	if (attribute.type === 'AttachTag') return '{@attach}';
	if (attribute.type === 'Attribute') return attribute.name;
	if (attribute.type === 'TransitionDirective' && attribute.intro !== attribute.outro) {
		return `${attribute.intro ? 'in' : 'out'}:${attribute.name}`;
	}
	return `${attribute.type.slice(0, -'Directive'.length).toLowerCase()}:${attribute.name}`;
}

export function refuse_attribute(attribute: Attribute, fix: string): never {
	e.inline_template_invalid_attribute(attribute, label(attribute), fix);
}

export function validate_attributes(node: AST.InlineTemplate, top_level: boolean): void {
	const seen = new Set<string>();

	for (const attribute of node.attributes) {
		const name = label(attribute);

		if (seen.has(name)) refuse_attribute(attribute, 'Remove the duplicate');
		seen.add(name);

		if ((attribute as { modifiers?: string[] }).modifiers?.length && name.startsWith('let:')) {
			refuse_attribute(attribute, 'Remove its modifiers');
		}

		if (attribute.type === 'LetDirective') {
			if (node.isolated) {
				refuse_attribute(attribute, 'Declare the props of an isolated template in its `<script>`');
			}
		} else if (name === 'name') {
			if (!node.id || !is_valid_name(node.id.name)) e.inline_template_invalid_name(attribute);
		} else if (name === 'isolated') {
			if ((attribute as AST.Attribute).value !== true) {
				refuse_attribute(attribute, 'Write it without a value');
			}
			if (!top_level) refuse_attribute(attribute, 'Move the template to the top level of the file');
		} else if (name !== 'bind:this') {
			refuse_attribute(
				attribute,
				'A definition takes only `name`, `let:`, `bind:this` and `isolated`. Declare a prop with `let:`, and pass its value where the template is used'
			);
		}
	}

	if (!seen.has('name') && !seen.has('bind:this')) {
		e.inline_template_missing_name(opening_tag(node));
	}
}
