// Turns what a constant prop makes constant into static markup.
import type { AST } from 'svelte/compiler';
import {
	cannot_be_set_statically,
	is_boolean_attribute,
	is_dom_property
} from 'upstream/../utils.js';
import { infer_namespace } from 'upstream/phases/3-transform/utils.js';
import { get_attribute_chunks } from 'upstream/utils/ast.js';
import * as b from 'upstream/utils/builders.js';
import type { Child, Scope } from '../../../../upstream/types.ts';
import type { Splice, Unit } from '../../../model.ts';
import { expression_tag, fragments_of, text } from '../../../utils/markup.ts';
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

function can_be_static(name: string, data: string): boolean {
	const lower = name.toLowerCase();
	if (SPECIAL.has(lower) || lower.startsWith('on') || lower.startsWith('default')) return false;

	const is_property = [lower, name].some(
		(name) => is_dom_property(name) || is_boolean_attribute(name) || cannot_be_set_statically(name)
	);

	// Upstream tidies the whitespace of a static class, and beside a directive escapes it twice.
	const is_tidy = data.split(' ').every((word) => word !== '');
	const is_plain = survives_parsing(data) && !['&', '"', '<'].some((sign) => data.includes(sign));
	return !is_property && is_tidy && is_plain;
}

export function fold_attribute(
	attribute: AST.RegularElement['attributes'][number],
	scope: Scope
): void {
	if (attribute.type !== 'Attribute') return;

	const is_written = (chunk: AST.Text | AST.ExpressionTag): boolean =>
		chunk.type === 'Text' || chunk.expression.type === 'Literal';
	if (get_attribute_chunks(attribute.value).every(is_written)) return;

	const { value } = constant_attribute(attribute, scope) ?? {};
	if (typeof value !== 'string' && (typeof value !== 'number' || attribute.name === 'class'))
		return;

	if (can_be_static(attribute.name, String(value))) {
		attribute.value = [text(String(value))];
	} else if (typeof value === 'string') {
		// Upstream would take a bare literal as static text, with the differences above.
		attribute.value = expression_tag(b.sequence([b.literal(0), b.literal(value)]));
	}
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

	if (branch) {
		// Its constants join the scope around it, where their names have to be free.
		const scope = unit.markup.scopes.get(branch)!;
		const is_taken = (name: string): boolean =>
			scope.parent!.get(name) !== null || unit.module.scope.references.has(name);
		if ([...scope.declarations.keys()].some(is_taken)) return;

		share_constants(nodes, scope, unit);
	}
	return { nodes, namespace: infer_namespace(place.namespace, block, nodes), props: [] };
}
