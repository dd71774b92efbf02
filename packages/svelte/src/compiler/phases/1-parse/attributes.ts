import type { AST } from 'svelte/compiler';
import { is_reserved } from 'upstream/../utils.js';
import { regex_valid_component_name } from 'upstream/phases/1-parse/state/element.js';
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
	node.action = find(node, 'action') !== undefined;
	node.exported = find(node, 'export') !== undefined;

	const attribute = find(node, 'generics');
	const generics = attribute && static_text(attribute);
	node.generics = generics
		? { text: generics.name, start: generics.start, end: generics.end }
		: null;
}

/** Whether a template's name is a variable too, as `Row` is and `row` is not. */
export function declares_constant({ id, action }: AST.InlineTemplate): boolean {
	return (
		id !== null && (action ? is_identifier(id.name) : regex_valid_component_name.test(id.name))
	);
}

function is_valid_name(name: string): boolean {
	return !name.startsWith('-') && is_identifier(name.replaceAll('-', '_'));
}

export function label(attribute: Attribute): string {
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

/** The attributes that take no value. */
const FLAGS = ['isolated', 'action', 'export'];

/** `parent` is the node that holds the definition. */
export function validate_attributes(
	node: AST.InlineTemplate,
	parent: 'file' | 'isolated' | 'other'
): void {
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
			validate_name(node, attribute);
		} else if (FLAGS.includes(name)) {
			if ((attribute as AST.Attribute).value !== true) {
				refuse_attribute(attribute, 'Write it without a value');
			}
			if (name === 'export' ? parent !== 'file' : name === 'isolated' && parent === 'other') {
				refuse_attribute(attribute, 'Move the template to the top level of the file');
			}
		} else if (name === 'generics') {
			if (node.isolated) refuse_attribute(attribute, 'Put it on the `<script>` of the template');
			if (!node.generics?.text.trim()) {
				refuse_attribute(attribute, 'List the type parameters, as in `generics="Item"`');
			}
		} else if (name !== 'bind:this') {
			refuse_attribute(
				attribute,
				'A definition takes only `name`, `let:`, `bind:this`, `export`, `generics`, `isolated` and `action`. Declare a prop with `let:`, and pass its value where the template is used'
			);
		}
	}

	if (!seen.has('name') && !seen.has('bind:this')) {
		e.inline_template_missing_name(opening_tag(node));
	}
	if (node.exported && !declares_constant(node)) {
		refuse_attribute(
			find(node, 'export')!,
			'Give the template a name that is a variable too, such as `Row`'
		);
	}
}

function validate_name({ id, action }: AST.InlineTemplate, attribute: Attribute): void {
	if (!id || !is_valid_name(id.name)) {
		e.inline_template_invalid_name(
			attribute,
			'a template',
			'may hold hyphens, such as `name="Row"` or `name="table-row"`'
		);
	}
	if (action && (!is_identifier(id.name) || is_reserved(id.name))) {
		e.inline_template_invalid_name(
			attribute,
			'an action',
			'can name a variable, such as `name="longPress"`'
		);
	}
}
