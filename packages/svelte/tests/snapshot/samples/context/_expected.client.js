import 'svelte/internal/init-operations';
import 'svelte/internal/flags/legacy';
import * as $ from 'svelte/internal/client';
import { setContext } from 'svelte';

var root = $.from_html(`<div><!></div>`);

function Theme($$anchor, $$props) {
	$.push($$props, false);

	const children = $.derived_safe_equal(() => $$props.children);

	$.init();

	const theme = setContext('theme', 'dark');
	var div = root();
	var node = $.child(div);

	$.snippet(node, () => $.get(children));
	$.reset(div);
	$.template_effect(() => $.set_class(div, 1, $.clsx(theme)));
	$.append($$anchor, div);
	$.pop();
}

export default function App($$anchor) {
	Theme($$anchor, {
		children: ($$anchor, $$slotProps) => {
			$.next();

			var text = $.text('text');

			$.append($$anchor, text);
		},
		$$slots: { default: true }
	});
}
