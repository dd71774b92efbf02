import 'svelte/internal/init-operations';
import 'svelte/internal/flags/legacy';
import * as $ from 'svelte/internal/client';
import { theme } from './stores.js';

var root = $.from_html(`<button> </button>`);

export { Row };

function Row($$anchor, $$props) {
	$.push($$props, false);

	const $votes = () => $.store_get($.get(votes), '$votes', $$stores);
	const $theme = () => $.store_get(theme, '$theme', $$stores);
	const [$$stores, $$cleanup] = $.setup_stores();
	const votes = $.derived_safe_equal(() => $$props.votes);

	try {
		$.get(votes);
	} catch {}

	$.init();

	var button = root();
	var text = $.only_child(button, true);

	$.template_effect(() => {
		$.set_class(button, 1, $.clsx($theme()));
		$.set_text(text, $votes());
	});

	$.delegated('click', button, () => $.update_store($.get(votes), $votes()));
	$.append($$anchor, button);
	$.pop();
	$$cleanup();
}

export default function App($$anchor) {}

$.delegate(['click']);
