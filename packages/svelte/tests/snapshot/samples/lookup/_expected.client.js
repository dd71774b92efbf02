import 'svelte/internal/init-operations';
import * as $ from 'svelte/internal/client';

function cell_text($$anchor) {
	$.next();

	var text = $.text('text');

	$.append($$anchor, text);
}

function find_template($$value, $$inner) {
	switch ($$value) {
		case 'cell-text':
			return cell_text;

		case 'cell-money':
			return cell_money;
	}

	return unknown_template($$value, ($$inner ?? []).concat(['cell-text', 'cell-money']));
}

function cell_money($$anchor) {
	$.next();

	var text_1 = $.text('money');

	$.append($$anchor, text_1);
}

function unknown_template(value, names = []) {
	if (typeof value !== 'string') return value;
	if (value === '') return null;

	const known = names.filter((name, i) => names.indexOf(name) === i).join(', ') || 'none';
	const error = new globalThis.Error('inline_template_unknown\nNo template named "' + value + '" is in scope. Known names: ' + known);

	error.code = 'inline_template_unknown';

	throw error;
}

export default function App($$anchor, $$props) {
	$.push($$props, true);

	var fragment = $.comment();
	var node = $.first_child(fragment);

	$.component(node, () => find_template(`cell-${$$props.kind ?? ''}`), ($$anchor, $$component) => {
		$$component($$anchor, {});
	});

	$.append($$anchor, fragment);
	$.pop();
}
