import type * as ES from 'estree';
import * as b from 'upstream/utils/builders.js';
import type { Template } from '../../../model.ts';
import { js } from '../../../utils/code.ts';
import type { Finished } from '../shared/component-function.ts';

function unsubscribe(): ES.Statement[] {
	const container = b.id('$$store_subs');

	return js`
		if (${container}) $.unsubscribe_stores(${container});
		${container} = undefined;
	`;
}

/**
 * Ends a template's subscriptions when its function returns. Markup that comes after an `await`, its
 * own or that of a component it gives content to, subscribes anew until the end of the request.
 */
export function end_subscriptions({ stores, unit }: Template, { script, markup }: Finished): void {
	if (stores.length === 0) return;

	if (unit.options.experimental?.async) {
		script.unshift(...js`$$renderer.on_destroy(${b.thunk(b.block(unsubscribe()))});`);
	}
	script.unshift(b.var('$$store_subs'));
	markup.push(...unsubscribe());
}
