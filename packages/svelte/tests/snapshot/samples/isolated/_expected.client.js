import 'svelte/internal/init-operations';
import 'svelte/internal/flags/legacy';
import * as $ from 'svelte/internal/client';

var root = $.from_html(`<button> </button>`);

function Counter($$anchor, $$props) {
	let count = $.prop($$props, 'count', 12, 0);
	var button = root();
	var text = $.only_child(button, true);

	$.template_effect(() => $.set_text(text, count()));
	$.event('click', button, () => $.update_prop(count));
	$.append($$anchor, button);
}

export default function App($$anchor) {
	Counter($$anchor, {});
}
