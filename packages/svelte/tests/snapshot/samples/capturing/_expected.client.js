import 'svelte/internal/init-operations';
import * as $ from 'svelte/internal/client';

var root = $.from_html(`<button> </button>`);

export default function App($$anchor) {
	let count = $.state(0);

	function Counter($$anchor, $$props) {
		var button = root();
		var text = $.only_child(button, true);

		$.template_effect(() => $.set_text(text, $.get(count)));
		$.delegated('click', button, () => $.set(count, $.get(count) + $$props.step));
		$.append($$anchor, button);
	}

	Counter($$anchor, { step: 1 });
}

$.delegate(['click']);
