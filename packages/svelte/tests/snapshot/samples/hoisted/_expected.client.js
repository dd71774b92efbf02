import 'svelte/internal/init-operations';
import * as $ from 'svelte/internal/client';

var root = $.from_html(`<p> <!></p>`);
var root_1 = $.from_html(`<!> <!>`, 1);

function Greeting($$anchor, $$props) {
	var p = root();
	var text = $.child(p);
	var node = $.sibling(text);

	$.slot(node, $$props, 'default', {}, null);
	$.reset(p);
	$.template_effect(() => $.set_text(text, `Hello ${$$props.name ?? ''}`));
	$.append($$anchor, p);
}

export default function App($$anchor, $$props) {
	var fragment = root_1();
	var node_1 = $.first_child(fragment);

	Greeting(node_1, {
		get name() {
			return $$props.name;
		}
	});

	var node_2 = $.sibling(node_1, 2);

	Greeting(node_2, {
		name: 'world',
		children: ($$anchor, $$slotProps) => {
			$.next();

			var text_1 = $.text('!');

			$.append($$anchor, text_1);
		},
		$$slots: { default: true }
	});

	$.append($$anchor, fragment);
}
