import 'svelte/internal/init-operations';
import * as $ from 'svelte/internal/client';

var root = $.from_html(`<tr><td class="cell"><b>id</b> </td><td class="cell"><b>name</b> </td></tr>`);

export default function App($$anchor, $$props) {
	var fragment = $.comment();
	var node = $.first_child(fragment);

	$.each(node, 17, () => $$props.rows, (row) => row.id, ($$anchor, row) => {
		var tr = root();
		var td = $.child(tr);
		var b = $.child(td);
		var text = $.sibling(b);

		$.reset(td);

		var td_1 = $.sibling(td);
		var b_1 = $.child(td_1);
		var text_1 = $.sibling(b_1);

		$.reset(td_1);

		$.template_effect(() => {
			$.set_text(text, ` ${$.get(row).id ?? ''}`);
			$.set_text(text_1, ` ${$.get(row).name ?? ''}`);
		});

		$.reset(tr);
		$.append($$anchor, tr);
	});

	$.append($$anchor, fragment);
}
