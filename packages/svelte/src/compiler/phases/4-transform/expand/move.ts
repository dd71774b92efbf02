// Most of the cost of an expansion is to copy the body and analyse the copy. Where no prop is
// constant, no slot is filled and nothing else needs the original, the original takes the tag's place.
import * as b from 'upstream/utils/builders.js';
import type { Binding, Scope } from '../../../../upstream/types.ts';
import type { Template } from '../../../model.ts';
import { expression_tag } from '../../../utils/markup.ts';
import { body_scope } from '../../../utils/scope.ts';
import { share_constants } from './analyze.ts';
import { detach_callee } from './clone.ts';
import { body_of, type Profile } from './profile.ts';

function is_read({ node, references }: Binding): boolean {
	return references.some((reference) => reference.node !== node);
}

/** The body was analysed as if each prop could change and each slot were unknown. */
export function can_move(profile: Profile, is_reactive: (key: string) => boolean): boolean {
	if (profile.outlets.size > 0) return false;

	for (const { key, binding } of profile.props.values()) {
		if (is_read(binding) && !is_reactive(key)) return false;
	}
	return true;
}

/** Gives a template's body new names and a place in `site`. Returns the props that it reads, by key. */
export function move_body(
	template: Template,
	profile: Profile,
	renames: Map<string, string>,
	site: Scope
): Map<string, Binding> {
	const { scope, unit } = template;
	const props = new Map<string, Binding>();

	scope.parent = site;
	scope.template = undefined;

	for (const [name, bindings] of profile.locals) {
		for (const binding of bindings) rename(binding, renames.get(name)!);
	}

	for (const [name, { key, binding }] of profile.props) {
		if (!is_read(binding)) continue;

		for (const { node, path } of binding.references) {
			detach_callee(path.at(-1)!, (callee) => callee === node);
		}
		rename(binding, renames.get(name)!);

		// It is now declared at the tag, so it must not keep the position of its `let:`.
		binding.node = b.id(binding.node.name);
		binding.kind = 'template';
		props.set(key, binding);
	}

	share_constants(body_of(template), body_scope(template), unit);
	return props;
}

function rename(binding: Binding, name: string): void {
	const { scope, node, initial, references } = binding;

	scope.declarations.delete(node.name);
	scope.declarations.set(name, binding);
	node.name = name;

	if (initial?.type === 'EachBlock') initial.index = name;

	for (const { node, path } of references) {
		const parent = path.at(-1)!;
		node.name = name;

		// The short form `style:color` has no identifier to rename.
		if (parent.type === 'StyleDirective') {
			parent.value = { ...expression_tag(node), metadata: parent.metadata };
		}
	}
}
