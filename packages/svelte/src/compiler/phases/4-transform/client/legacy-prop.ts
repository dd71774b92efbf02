import type * as ES from 'estree';
import * as b from 'upstream/utils/builders.js';
import type { Analysis } from '../../../../upstream/types.ts';

/** A signal for a prop in legacy mode, where a value that has not changed updates nothing. */
export function legacy_prop(value: ES.Expression, { immutable }: Analysis): ES.Expression {
	return b.call(immutable ? '$.derived' : '$.derived_safe_equal', b.thunk(value));
}
