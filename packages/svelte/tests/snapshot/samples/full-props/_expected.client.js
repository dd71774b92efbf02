import 'svelte/internal/init-operations';
import * as $ from 'svelte/internal/client';

var rest_excludes = new Set(['$$slots', '$$events', '$$legacy', 'label', 'value']);
var root = $.from_html(`<label> </label> <input/>`, 1);

function Field($$anchor, $$props) {
	const id = $.props_id();

	$.push($$props, true);

	let value = $.prop($$props, 'value', 15, ''),
		rest = $.rest_props($$props, rest_excludes);

	var fragment = root();
	var label_1 = $.first_child(fragment);
	var text = $.only_child(label_1, true);
	var input = $.sibling(label_1, 2);

	$.attribute_effect(input, () => ({ id, ...rest }), void 0, void 0, void 0, void 0, true);

	$.template_effect(() => {
		$.set_attribute(label_1, 'for', id);
		$.set_text(text, $$props.label);
	});

	$.bind_value(input, value);
	$.append($$anchor, fragment);
	$.pop();
}

export default function App($$anchor) {
	Field($$anchor, { label: 'Name' });
}
