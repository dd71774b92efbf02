import type * as ES from 'estree';
import * as b from 'upstream/utils/builders.js';
import type { ClientState, Context } from '../../../../upstream/types.ts';
import type { Template } from '../../../model.ts';
import { body_scope } from '../../../utils/scope.ts';

/** After `{@const store = …}`. Upstream keeps how to read `store` in the state of the fragment only. */
export function note_constants({
	analysis,
	scope,
	transform,
	script_transform
}: ClientState): void {
	for (const { node, scope: home } of analysis.owner?.stores ?? []) {
		const name = node.name.slice(1);
		if (home === scope && Object.hasOwn(transform, name)) script_transform![name] = transform[name];
	}
}

/** The code that gets each of a template's stores from its variable, for upstream to subscribe to. */
export function read_stores(
	template: Template,
	context: Context<ClientState>,
	state: ClientState
): ClientState['transform'] {
	const inside = { ...state, scope: body_scope(template) };

	return Object.fromEntries(
		template.stores.map(({ node }) => {
			const name = node.name.slice(1);
			const store = context.visit(b.id(name), inside) as ES.Expression;
			return [name, { read: () => store }];
		})
	);
}
