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
 * Ends a template's subscriptions when its function returns. The end of the request takes care of
 * those that an error has left, and of those that markup makes after an `await`.
 */
export function end_subscriptions({ stores }: Template, { script, markup }: Finished): void {
	if (stores.length === 0) return;

	script.unshift(...js`$$renderer.on_destroy(${b.thunk(b.block(unsubscribe()))});`);
	script.unshift(b.var('$$store_subs'));
	markup.push(...unsubscribe());
}
