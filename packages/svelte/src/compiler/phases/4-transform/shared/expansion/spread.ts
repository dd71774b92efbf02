import type * as ES from 'estree';
import * as b from 'upstream/utils/builders.js';
import type { Node } from '../../../../../upstream/types.ts';
import type { Unit } from '../../../../model.ts';
import { is_plain_attribute } from './attributes.ts';
import { is_constant, key_of } from './code.ts';
import { fresh_id } from './hygiene.ts';

/** The object that an element spreads, taken apart. */
export interface Attributes {
	/** What the object evaluates, in order. That includes a value which a later one overrides. */
	stored: [ES.Identifier, ES.Expression][];
	/** In the order of the object's keys. Each is a constant or a variable. */
	values: Map<string, ES.Expression>;
}

/** The names and values in an object literal, if each name is that of a plain attribute. */
export function entries_of(object: Node): [string, ES.Expression][] | undefined {
	if (object.type !== 'ObjectExpression') return;
	const entries: [string, ES.Expression][] = [];

	for (const property of object.properties) {
		if (property.type !== 'Property') return;

		// On the client, `class:` and `style:` directives have a symbol as their key.
		const name = key_of(property.key, property.computed);
		if (name === undefined || !is_plain_attribute(name)) return;
		entries.push([name, property.value as ES.Expression]);
	}
	return entries;
}

export function store_values(
	entries: [string, ES.Expression][],
	is_scoped: boolean,
	unit: Unit
): Attributes {
	const attributes: Attributes = { stored: [], values: new Map() };

	// A variable keeps its value, unless a later expression assigns to it.
	const last = entries.findLastIndex(([, x]) => !is_constant(x) && x.type !== 'Identifier');

	for (const [i, [name, value]] of entries.entries()) {
		const id = i > last || is_constant(value) ? null : fresh_id(name, unit);
		if (id) attributes.stored.push([id, value]);
		attributes.values.set(name, id ?? value);
	}

	if (is_scoped && !attributes.values.has('class')) attributes.values.set('class', b.literal(null));
	return attributes;
}
