import type * as ES from 'estree';
import type { AST } from 'svelte/compiler';
import { is_rune } from 'upstream/../utils.js';
import { unwrap_optional } from 'upstream/utils/ast.js';
import type { Binding, Child, Node, Scope } from '../../../../upstream/types.ts';
import type { Template, Unit } from '../../../model.ts';
import { every_child } from '../../../utils/copy.ts';
import { is_blank } from '../../../utils/markup.ts';
import { body_scope, free_variables, type FreeVariable } from '../../../utils/scope.ts';
import { is_opaque } from './place.ts';

/** What we need to know of markup that can be copied. */
export interface Profile {
	size: number;
	/** By the name of their variable. */
	props: Map<string, { key: string; binding: Binding }>;
	/** The variable of the `children` prop. */
	children: string | null;
	/** Whether it renders `children` even if there are none. */
	needs_children: boolean;
	/** How often each slot is rendered. */
	outlets: Map<string, number>;
	/** The variables that it declares, props apart, by name. */
	locals: Map<string, Binding[]>;
	free: FreeVariable[];
	/** The target of each tag that names a template. */
	calls: Template[];
}

/** Besides JavaScript, these are all that expanded markup may hold. */
const MARKUP = new Set([
	'Attribute',
	'ClassDirective',
	'Comment',
	'Component',
	'ConstTag',
	'EachBlock',
	'ExpressionTag',
	'Fragment',
	'IfBlock',
	'OnDirective',
	'RegularElement',
	'SpreadAttribute',
	'StyleDirective',
	'Text'
]);

/** The keys under which markup holds JavaScript. */
const CODE = new Set(['expression', 'test', 'declaration', 'context', 'key']);

export function empty_profile(): Profile {
	return {
		size: 0,
		props: new Map(),
		children: null,
		needs_children: false,
		outlets: new Map(),
		locals: new Map(),
		free: [],
		calls: []
	};
}

/** `null` if the template has to stay a function. */
export function profile_template(template: Template): Profile | null {
	const { isolated, needs_context, props_declaration, scope, unit } = template;
	if (isolated || needs_context) return null;
	if (props_declaration && props_declaration.id.type !== 'ObjectPattern') return null;

	const profile = empty_profile();
	const keys = new Set<string>();
	const declared = props_declaration ? body_scope(template) : scope;

	for (const [name, binding] of declared.declarations) {
		if (binding.kind === 'rest_prop' && !name.startsWith('$$')) return null;
		if (binding.prop_alias === null) continue;
		if (binding.reassigned || (binding.mutated && !unit.analysis.runes)) return null;
		if (binding.initial && binding.initial.type !== 'Literal') return null;
		if (keys.has(binding.prop_alias)) return null;

		keys.add(binding.prop_alias);
		profile.props.set(name, { key: binding.prop_alias, binding });
		if (binding.prop_alias === 'children') profile.children = name;
	}

	for (const [name, binding] of body_scope(template).declarations) {
		if (!profile.props.has(name)) profile.locals.set(name, [binding]);
	}
	if (!measure(body_of(template), profile, unit, true)) return null;

	// Locals are renamed by name, so none may share its name with anything else in the body.
	profile.free = free_variables(scope);
	const others = [...profile.props.keys(), ...profile.free.map(({ name }) => name)];
	return others.some((name) => profile.locals.has(name)) ? null : profile;
}

/** A template's markup without its `$props()` tag. */
export function body_of({ node, props_declaration }: Template): Child[] {
	return node.body.nodes.filter(
		(child) =>
			child.type !== 'DeclarationTag' ||
			child.declaration.declarations.some((declarator) => declarator !== props_declaration)
	);
}

/** The slot that a node renders, if that is all it does. */
export function outlet_of(node: Node, profile: Profile): string | null {
	if (node.type === 'SlotElement') {
		const [attribute, ...rest] = node.attributes;
		if (!attribute) return 'default';

		const is_name =
			rest.length === 0 && attribute.type === 'Attribute' && attribute.name === 'name';
		return is_name ? (attribute.value as AST.Text[])[0].data : null;
	}

	if (node.type !== 'RenderTag') return null;
	const { callee, arguments: args } = unwrap_optional<ES.SimpleCallExpression>(node.expression);
	return is_children(callee, profile) && args.length === 0 ? 'default' : null;
}

export function is_children(node: ES.Node, { children }: Profile): boolean {
	return node.type === 'Identifier' && node.name === children;
}

/** Adds `nodes` to the profile, and returns whether they can be copied. */
export function measure(nodes: Node[], profile: Profile, unit: Unit, has_slots: boolean): boolean {
	const is_local = (name: string): boolean => profile.locals.has(name) || profile.props.has(name);

	function visit_markup(node: Node): boolean {
		if (is_blank(node)) return true;
		const outlet = has_slots ? outlet_of(node, profile) : null;

		if (outlet !== null) {
			profile.outlets.set(outlet, (profile.outlets.get(outlet) ?? 0) + 1);
			if (node.type === 'SlotElement') return visit_markup(node.fragment);
			profile.needs_children ||= (node as AST.RenderTag).expression.type === 'CallExpression';
			return true;
		}

		if (!MARKUP.has(node.type)) return false;
		if (node.type === 'OnDirective' && !node.expression) return false;
		if (node.type === 'RegularElement' && node.name !== 'pre' && is_opaque(node)) return false;

		if (node.type === 'Component') {
			if (is_local(node.name.split('.')[0])) return false;
			if (node.metadata.target) profile.calls.push(node.metadata.target);
			if (!Object.values(node.metadata.scopes).every(add_locals)) return false;
		}

		return visit_children(node, visit_part);
	}

	function visit_part(node: Node, key: string): boolean {
		if (key === 'test' && is_children(node as ES.Node, profile)) return true;
		return CODE.has(key) ? visit_code(node) : visit_markup(node);
	}

	function visit_code(node: Node): boolean {
		if (node.type === 'Identifier') {
			const { name } = node;
			if (name.startsWith('$$') || is_rune(name) || name === profile.children) return false;
		}
		return visit_children(node, visit_code);
	}

	function add_locals(scope: Scope): boolean {
		for (const [name, binding] of scope.declarations) {
			// In legacy mode, a write to an item invalidates the lists of all blocks around it.
			if (binding.kind === 'each' && binding.updated && !unit.analysis.runes) return false;
			profile.locals.set(name, [...(profile.locals.get(name) ?? []), binding]);
		}
		return true;
	}

	function visit_children(node: Node, visit: (child: Node, key: string) => boolean): boolean {
		if (node.type !== 'Fragment') profile.size += 1;

		const scope = unit.markup.scopes.get(node);
		if (scope && !add_locals(scope)) return false;

		return every_child(node, visit);
	}

	return nodes.every(visit_markup);
}
