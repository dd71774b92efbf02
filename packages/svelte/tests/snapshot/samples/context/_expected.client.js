import 'svelte/internal/init-operations';
import 'svelte/internal/flags/legacy';
import * as $ from 'svelte/internal/client';
import { setContext } from 'svelte';

var root = $.from_html(`<div>text</div>`);

export default function App($$anchor) {
	var props = {
		children: ($$anchor, $$slotProps) => {},
		$$slots: { default: true }
	};

	$.push(props, false);

	const children_1 = $.derived_safe_equal(() => props.children);

	$.init();

	const theme_1 = setContext('theme', 'dark');
	var div = root();

	$.child(div);
	$.reset(div);
	$.template_effect(() => $.set_class(div, 1, $.clsx(theme_1)));
	$.append($$anchor, div);
	$.pop();
}
