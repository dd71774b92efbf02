import 'svelte/internal/init-operations';
import * as $ from 'svelte/internal/client';
import { cn } from './cn.js';

function spread_attribute(element, name, value, previous) {
	if (value === previous && value !== void 0) return value;

	if (value == null) {
		$.set_attribute(element, name, null);
		element.removeAttribute(name);
	} else if (typeof value === 'function') {
		$.attribute_effect(element, () => ({ [name]: value }));
	} else {
		$.set_attribute(element, name, value);
	}

	return value;
}

var root = $.from_html(`<tr><td> </td><td> </td></tr>`);

export default function App($$anchor, $$props) {
	$.push($$props, true);

	var tr = root();

	$.push({}, true);

	var td = $.child(tr);

	$.template_effect(
		($0) => {
			$.set_class(td, 0, $0 ? $.clsx($0) : $0 ?? null);
			$.set_attribute(td, 'aria-label', 'Name');
		},
		[() => cn('cell', 'wide')]
	);

	var text = $.child(td, true);

	$.template_effect(() => $.set_text(text, $$props.item.name));
	$.reset(td);
	$.pop();
	$.push({}, true);

	var td_1 = $.sibling(td);
	let last_title;

	$.template_effect(
		($0) => {
			const class_1 = $0;
			const title = $$props.item.note;

			$.set_class(td_1, 0, class_1 ? $.clsx(class_1) : class_1);
			last_title = spread_attribute(td_1, 'title', title, last_title);
		},
		[() => cn('cell', void 0)]
	);

	var text_1 = $.child(td_1, true);

	$.template_effect(() => $.set_text(text_1, $$props.item.price));
	$.reset(td_1);
	$.pop();
	$.reset(tr);
	$.append($$anchor, tr);
	$.pop();
}
