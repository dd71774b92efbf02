import type * as ES from 'estree';
import type { AST } from 'svelte/compiler';
import { infer_namespace } from 'upstream/phases/3-transform/utils.js';
import { get_attribute_chunks } from 'upstream/utils/ast.js';
import * as b from 'upstream/utils/builders.js';
import type { Binding, Scope } from '../../../../upstream/types.ts';
import type { Splice, Template } from '../../../model.ts';
import { read_as } from '../shared/read.ts';
import { analyze_copy } from './analyze.ts';
import { clone_body } from './clone.ts';
import { build_constant, constant_attribute, constant_of, type Constant } from './constants.ts';
import { read_content } from './content.ts';
import { can_move, move_body } from './move.ts';
import { fits, type Place } from './place.ts';
import { body_of, type Profile } from './profile.ts';

/** A tag's props by name, if it passes nothing but plain props. */
function read_attributes(tag: AST.Component): Map<string, AST.Attribute> | null {
	const attributes = new Map<string, AST.Attribute>();

	for (const attribute of tag.attributes) {
		if (attribute.type !== 'Attribute') return null;

		const { name } = attribute;
		if (name === 'slot' || name === 'children' || name.startsWith('--') || name.startsWith('$$')) {
			return null;
		}
		attributes.set(name, attribute);
	}
	return attributes;
}

function is_reactive({ value }: AST.Attribute): boolean {
	return get_attribute_chunks(value).some(
		(chunk) => chunk.type === 'ExpressionTag' && chunk.metadata.expression.has_state
	);
}

/** By key, the value of each prop that is constant, or else `null`. */
function read_constants(
	attributes: Map<string, AST.Attribute>,
	profile: Profile,
	site: Scope
): Map<string, Constant | null> | null {
	const constants = new Map<string, Constant | null>();
	for (const [key, attribute] of attributes) {
		constants.set(key, constant_attribute(attribute, site));
	}

	for (const { key, binding } of profile.props.values()) {
		const given = constants.has(key) ? constants.get(key) : { value: undefined };
		const fallback = binding.initial && constant_of(binding.initial as ES.Literal, site);

		// Whether a default applies has to be known now.
		if (binding.initial && !(given && fallback)) return null;

		constants.set(key, given && given.value === undefined && fallback ? fallback : given!);
	}
	return constants;
}

/** The markup to put in the place of `tag`, or nothing if it has to stay a call. */
export function instantiate(
	template: Template,
	profile: Profile,
	tag: AST.Component,
	place: Place,
	is_only_use: boolean
): Splice | undefined {
	const { unit, node } = template;
	const site = tag.metadata.scopes.default.parent!;
	if (place.closed || profile.free.some(({ name, binding }) => site.get(name) !== binding)) return;

	const attributes = read_attributes(tag);
	const content = attributes && read_content(tag, profile, place, unit);
	const constants = content && read_constants(attributes, profile, site);
	if (!constants) return;

	// New names, so that the caller's expressions and content cannot be captured by any of them.
	const renames = new Map<string, string>();
	for (const name of [...profile.props.keys(), ...profile.locals.keys()]) {
		renames.set(name, unit.file.scope_root.unique(`${name.replaceAll('$', '_')}$`).name);
	}

	const changes = (key: string): boolean =>
		!constants.get(key) && is_reactive(attributes.get(key)!);
	const moves = is_only_use && can_move(profile, changes);

	const body = body_of(template);
	const namespace = infer_namespace(unit.options.namespace, node, body);
	const nodes = moves ? body : clone_body(body, profile, renames, content, namespace);
	const splice: Splice = { nodes, namespace, props: [] };
	if (!fits(splice, place)) return;

	let bindings = new Map<string, Binding>();

	if (moves) {
		bindings = move_body(template, profile, renames, site);
		splice.is_final = profile.calls.length === 0;
	} else {
		const scope = site.child();

		for (const [name, { key }] of profile.props) {
			const attribute = attributes.get(key);
			bindings.set(key, declare_prop(scope, renames.get(name)!, constants.get(key)!, attribute));
		}
		analyze_copy(nodes, scope, unit);
	}

	// The top of the body is compiled in the caller's scope, which has to find the props.
	for (const binding of bindings.values()) {
		unit.module.scope.declarations.set(binding.node.name, binding);
	}

	for (const [key, attribute] of attributes) {
		if (constants.get(key)) continue;

		const binding = bindings.get(key);
		const is_read = binding && binding.references.length > 0;
		splice.props.push({
			attribute,
			binding: is_read ? binding : null,
			reactive: is_reactive(attribute)
		});
	}
	return splice;
}

function declare_prop(
	scope: Scope,
	name: string,
	constant: Constant | null,
	attribute: AST.Attribute | undefined
): Binding {
	if (!constant) {
		return scope.declare(b.id(name), is_reactive(attribute!) ? 'template' : 'static', 'const');
	}

	const value = build_constant(constant);
	const binding = scope.declare(b.id(name), 'static', 'const', value);
	read_as(binding, value);
	return binding;
}
