import type * as ES from 'estree';
import type { AST } from 'svelte/compiler';
import { infer_namespace } from 'upstream/phases/3-transform/utils.js';
import { get_attribute_chunks } from 'upstream/utils/ast.js';
import * as b from 'upstream/utils/builders.js';
import type { Binding, Scope } from '../../../../upstream/types.ts';
import type { Splice, Template } from '../../../model.ts';
import { analyze_copy } from './analyze.ts';
import { clone_body } from './clone.ts';
import { build_constant, constant_attribute, constant_of, type Constant } from './constants.ts';
import { read_content } from './content.ts';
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

/** The markup to put in the place of `tag`, or nothing if it has to stay a call. */
export function instantiate(
	template: Template,
	profile: Profile,
	tag: AST.Component,
	place: Place
): Splice | undefined {
	const { unit, node } = template;
	const site = tag.metadata.scopes.default.parent!;
	if (place.closed || profile.free.some(({ name, binding }) => site.get(name) !== binding)) return;

	const attributes = read_attributes(tag);
	const content = attributes && read_content(tag, profile, place, unit);
	if (!content) return;

	const constants = new Map<string, Constant | null>();
	for (const [key, attribute] of attributes)
		constants.set(key, constant_attribute(attribute, site));

	for (const { key, binding } of profile.props.values()) {
		const given = constants.has(key) ? constants.get(key) : { value: undefined };

		const fallback = binding.initial && constant_of(binding.initial as ES.Literal, site);

		// Whether a default applies has to be known now.
		if (binding.initial && !(given && fallback)) return;

		constants.set(key, given && given.value === undefined && fallback ? fallback : given!);
	}

	// New names, so that the caller's expressions and content cannot be captured by any of them.
	const renames = new Map<string, string>();
	for (const name of [...profile.props.keys(), ...profile.locals]) {
		renames.set(name, unit.file.scope_root.unique(`${name.replaceAll('$', '_')}$`).name);
	}

	const body = body_of(template);
	const namespace = infer_namespace(unit.options.namespace, node, body);
	const nodes = clone_body(body, profile, renames, content, namespace);
	const splice: Splice = { nodes, namespace, props: [] };
	if (!fits(splice, place)) return;

	const scope = site.child();
	const bindings = new Map<string, Binding>();

	for (const [name, { key }] of profile.props) {
		const attribute = attributes.get(key);
		const binding = declare_prop(scope, renames.get(name)!, constants.get(key)!, attribute);
		bindings.set(key, binding);
		unit.module.scope.declarations.set(binding.node.name, binding);
	}

	analyze_copy(nodes, scope, unit);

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

	const binding = scope.declare(b.id(name), 'static', 'const', build_constant(constant));
	binding.read = () => build_constant(constant);
	return binding;
}
