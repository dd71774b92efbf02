import 'svelte/internal/init-operations';
import * as $ from 'svelte/internal/client';
import { cn } from './cn.js';

var root = $.from_html(`<tr><td> </td><td> </td></tr>`);

export default function App($$anchor, $$props) {
	$.push($$props, true);

	var tr = root();

	$.push({}, true);

	var td = $.child(tr);

	$.template_effect(
		($0) => {
			$.set_class(td, 0, $0 ? $.clsx($0) : $0);
			$.set_attribute(td, 'aria-label', 'Name');
		},
		[() => cn('cell', 'wide')]
	);

	var text = $.child(td, true);

	$.reset(td);

	$.template_effect(() => {
		$.set_text(text, $$props.item.name);
	});

	$.pop();
	$.push({}, true);

	var td_1 = $.sibling(td);

	$.attribute_effect(td_1, ($0) => ({ class: $0, title: $$props.item.note }), [() => cn('cell', void 0)]);

	var text_1 = $.child(td_1, true);

	$.reset(td_1);

	$.template_effect(() => {
		$.set_text(text_1, $$props.item.price);
	});

	$.pop();
	$.reset(tr);
	$.append($$anchor, tr);
	$.pop();
}
