import type * as ES from 'estree';
import type { Analysis, AST } from 'svelte/compiler';
import { is_component_node } from 'upstream/phases/nodes.js';
import { static_string } from '../phases/2-analyze/this.ts';
import { find_target } from '../utils/markup.ts';
import { without_types } from './typescript.ts';

/** A template with what its node says. `complete_templates` adds what takes the whole file. */
export function create_template(
	node: AST.InlineTemplate,
	holder: AST.Fragment,
	scope: Analysis.Scope
): Analysis.Template {
	const { start, end, id, fragment, options, instance, css } = node;
	const parts = [fragment.nodes[0], fragment.nodes.at(-1), options, instance, css].filter(
		(part) => !!part
	);

	return {
		name: id?.name ?? null,
		start,
		end,
		node,
		body: {
			start: Math.min(end, ...parts.map((part) => part.start)),
			end: parts.length > 0 ? Math.max(...parts.map((part) => part.end)) : end
		},
		parent: scope.parent!.template,
		fragment: holder,
		scope,
		target: node.action ? find_target(fragment) : null,
		runes: false,
		showsMode: false,
		statements: [],
		generics: [],
		binding: null,
		props: [],
		propsDeclaration: find_props_declaration(node),
		restProps: null,
		takesAnyProp: false,
		uses: [],
		captures: [],
		rules: null
	};
}

export function complete_templates(analysis: Analysis): void {
	const declared = new Map(
		analysis.templates.map(({ scope }) => [scope, [] as Analysis.Binding[]])
	);

	for (const binding of analysis.bindings) {
		const { template, scope, kind, exported, id, declarator } = binding;
		if (template) template.binding = binding;
		declared.get(scope)?.push(binding);

		// `export let` in the script of an isolated template.
		if (scope === scope.template?.scope && kind === 'let' && exported !== null && id) {
			scope.template.props.push({
				name: exported,
				...range_of(id.start!, id.name),
				pattern: id,
				fallback: declarator?.init ?? null,
				bindings: [binding]
			});
		}
	}

	for (const reference of analysis.references) add_reference(reference, analysis);
	for (const tag of analysis.tags) add_tag(tag);

	for (const template of analysis.templates) {
		add_props(template, declared.get(template.scope)!);
		add_other_uses(template, analysis);
		template.uses.sort((a, b) => a.start - b.start);
	}
}

function range_of(start: number, text: string): Analysis.Range {
	return { start, end: start + text.length };
}

function find_props_declaration(node: AST.InlineTemplate): ES.VariableDeclarator | null {
	const statements = node.isolated
		? (node.instance?.content.body ?? [])
		: node.fragment.nodes.flatMap((tag) => (tag.type === 'DeclarationTag' ? tag.declaration : []));

	const declarator = statements
		.flatMap((statement) =>
			statement.type === 'VariableDeclaration' ? statement.declarations : []
		)
		.find(({ init }) => {
			const call = init && without_types(init);
			return call?.type === 'CallExpression' && (call.callee as ES.Identifier).name === '$props';
		});
	return declarator ?? null;
}

/** `own` are the variables at the top level of the template. */
function add_props(template: Analysis.Template, own: Analysis.Binding[]): void {
	const declared_by = (node: object): Analysis.Binding[] =>
		own.filter(({ id, declaration }) => {
			const [outer, inner] = [node, id ?? declaration] as Analysis.Range[];
			return outer.start <= inner.start && inner.start < outer.end;
		});

	for (const directive of template.node.attributes) {
		if (directive.type !== 'LetDirective') continue;
		const { name, start, expression } = directive;
		template.props.push({
			name,
			...range_of(start + 'let:'.length, name),
			pattern: expression,
			fallback: null,
			bindings: declared_by(directive)
		});
	}

	const whole = template.propsDeclaration?.id;
	const properties = whole?.type === 'ObjectPattern' ? whole.properties : [];
	const rest =
		whole?.type === 'Identifier' ? whole : properties.find(({ type }) => type === 'RestElement');
	if (rest) {
		template.restProps = declared_by(rest)[0] ?? null;
		template.takesAnyProp = true;
	}

	for (const property of properties) {
		if (property.type === 'RestElement') continue;
		const { key, value } = property;
		const name = key.type === 'Identifier' ? key.name : static_string(key as ES.Expression);
		if (name === undefined) continue;

		const has_default = value.type === 'AssignmentPattern';
		template.props.push({
			name,
			start: key.start!,
			end: key.end!,
			pattern: has_default ? value.left : value,
			fallback: has_default ? without_bindable(value.right) : null,
			bindings: declared_by(property)
		});
	}
}

/** The `1` of `$bindable(1)`. */
function without_bindable(fallback: ES.Expression): ES.Expression | null {
	const call = without_types(fallback);
	if (call.type !== 'CallExpression' || (call.callee as ES.Identifier).name !== '$bindable')
		return fallback;
	return (call.arguments[0] as ES.Expression | undefined) ?? null;
}

function add_reference(reference: Analysis.Reference, { module }: Analysis): void {
	const { name, kind, binding, scope } = reference;

	if (scope.template && (name === '$$props' || name === '$$restProps')) {
		scope.template.takesAnyProp = true;
	}
	if (!binding || binding.template || kind === 'type') return;
	if (binding.scope === module || binding.kind === 'import') return;

	for (let template = scope.template; template; template = template.parent) {
		if (binding.scope.isWithin(template.scope)) break;
		template.captures.push(reference);
	}
}

function add_tag(tag: Analysis.Tag): void {
	const { node, scope, template: callee, strings, lookup } = tag;
	const use = { start: node.start, end: node.end, scope, tag };

	if (callee) {
		callee.uses.push({ ...use, kind: 'tag', template: callee });
	} else if (lookup) {
		for (const template of lookup) template.uses.push({ ...use, kind: 'lookup', template });
	} else {
		for (const { start, end, node, template } of strings) {
			template?.uses.push({ ...use, start, end, kind: 'string', template, node });
		}
	}
}

function add_other_uses(template: Analysis.Template, { markup }: Analysis): void {
	const { node, binding, uses } = template;

	// The `Row` of `<Row>` and of `this={Row}` counts as that tag.
	const tag_names = new Set(
		uses.flatMap((use) => {
			if (use.kind !== 'tag') return [];
			const { node } = use.tag;
			return node.type === 'SvelteComponent'
				? without_types(node.expression).start
				: node.start + 1;
		})
	);

	for (const reference of binding?.references ?? []) {
		const { start, end, scope } = reference;
		if (!tag_names.has(start)) uses.push({ kind: 'value', start, end, scope, template, reference });
	}

	const { parent, scope } = markup.get(node)!;

	if (parent && is_component_node(parent) && node.id) {
		const { start, end } = node.id;
		uses.push({
			kind: 'prop',
			start,
			end,
			scope: markup.get(parent)!.scope,
			template,
			node: parent
		});
	}

	for (const attribute of node.attributes) {
		const use = { start: attribute.start, end: attribute.end, scope, template };

		if (attribute.type === 'BindDirective') {
			uses.push({ ...use, kind: 'bind', node: attribute });
		} else if (attribute.type === 'Attribute' && attribute.name === 'export') {
			uses.push({ ...use, kind: 'export', node: attribute });
		}
	}
}
