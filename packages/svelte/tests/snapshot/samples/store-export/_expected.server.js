import * as $ from 'svelte/internal/server';
import { theme } from './stores.js';

export { Row };

function Row($$renderer, $$props) {
	$$renderer.component(($$renderer) => {
		var $$store_subs;

		$$renderer.on_destroy(() => {
			if ($$store_subs) $.unsubscribe_stores($$store_subs);

			$$store_subs = undefined;
		});

		let { votes } = $$props;

		$$renderer.push(`<button${$.attr_class($.clsx($.store_get($$store_subs ??= {}, '$theme', theme)))}>${$.escape($.store_get($$store_subs ??= {}, '$votes', votes))}</button>`);

		if ($$store_subs) $.unsubscribe_stores($$store_subs);

		$$store_subs = undefined;
	});
}

export default function App($$renderer) {}
