import 'svelte/internal/init-operations';
import * as $ from 'svelte/internal/client';

var root = $.from_html(`<p> </p>`);
var root_1 = $.from_html(`<!> <!>`, 1);

function Greeting($$anchor, $$props) {
	var p = root();
	var text = $.only_child(p);

	$.template_effect(() => $.set_text(text, `Hello ${$$props.name ?? ''}`));
	$.append($$anchor, p);
}

export default function App($$anchor, $$props) {
	var fragment = root_1();
	var node = $.first_child(fragment);

	Greeting(node, {
		get name() {
			return $$props.name;
		}
	});

	var node_1 = $.sibling(node, 2);

	Greeting(node_1, { name: 'world' });
	$.append($$anchor, fragment);
}
