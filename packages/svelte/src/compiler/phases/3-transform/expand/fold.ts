// Turns what a constant prop makes constant into static markup.
import type { AST } from 'svelte/compiler';
import {
	cannot_be_set_statically,
	is_boolean_attribute,
	is_dom_property
} from 'upstream/../utils.js';
import { infer_namespace } from 'upstream/phases/3-transform/utils.js';
import type { Child, Scope } from '../../../../upstream/types.ts';
import type { Splice, Unit } from '../../../model.ts';
import { fragments_of, text } from '../../../utils/markup.ts';
import { words } from '../../../utils/words.ts';
import { share_constants } from './analyze.ts';
import { constant_attribute, constant_of } from './constants.ts';
import type { Place } from './place.ts';

/** The HTML parser changes some control characters. */
function survives_parsing(value: string): boolean {
	return [...value].every((character) => character >= ' ');
}

export function fold_text(node: AST.ExpressionTag, scope: Scope): void {
	const constant = constant_of(node.expression, scope);
	const value = String(constant?.value ?? '');
	if (constant && survives_parsing(value)) node.metadata.text = value;
}

/** Upstream sets these in a way that a static value does not match. */
const SPECIAL = words('autofocus hidden is slot translate value');

export function fold_attribute(
	attribute: AST.RegularElement['attributes'][number],
	scope: Scope
): void {
	if (attribute.type !== 'Attribute' || attribute.value === true) return;
	if (Array.isArray(attribute.value) && attribute.value.every(({ type }) => type === 'Text'))
		return;

	const name = attribute.name.toLowerCase();
	const is_property = [name, attribute.name].some(
		(name) => is_dom_property(name) || is_boolean_attribute(name) || cannot_be_set_statically(name)
	);
	if (is_property || SPECIAL.has(name) || name.startsWith('on') || name.startsWith('default'))
		return;

	const { value } = constant_attribute(attribute, scope) ?? {};
	if (typeof value !== 'string' && (typeof value !== 'number' || name === 'class')) return;

	// Upstream tidies the whitespace of a static `class` or `style`, and escapes it once too often beside a directive.
	const data = String(value);
	const is_tidy = data.split(' ').every((word) => word !== '');
	const is_plain =
		survives_parsing(data) && !['&', '"', '<'].some((special) => data.includes(special));
	if (is_tidy && is_plain) attribute.value = [text(data)];
}

/** A block is where local transitions end, so it has to stay around markup that we cannot see. */
function is_closed(node: Child): boolean {
	if (node.type === 'Component' || node.type === 'SlotElement') return false;
	return fragments_of(node).every(({ nodes }) => nodes.every(is_closed));
}

/** The branch that an `{#if}` with constant conditions always renders. */
export function fold_block(block: AST.IfBlock, place: Place, unit: Unit): Splice | undefined {
	if (block.elseif) return;

	const taken = [block, ...(block.metadata.flattened ?? [])].find(
		({ metadata }) => metadata.constant !== false
	);
	if (taken && !taken.metadata.constant) return;

	const branch = taken ? taken.consequent : (block.metadata.flattened?.at(-1) ?? block).alternate;
	const nodes = branch?.nodes ?? [];
	if (!nodes.every(is_closed)) return;

	if (branch) share_constants(nodes, unit.markup.scopes.get(branch)!, unit);
	return { nodes, namespace: infer_namespace(place.namespace, block, nodes), props: [] };
}
