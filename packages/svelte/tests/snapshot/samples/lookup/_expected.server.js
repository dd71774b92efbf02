import * as $ from 'svelte/internal/server';

function cell_text($$renderer) {
	$$renderer.push(`<!---->text`);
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

function cell_money($$renderer) {
	$$renderer.push(`<!---->money`);
}

function unknown_template(value, names = []) {
	if (typeof value !== 'string') return value;
	if (value === '') return null;

	const known = names.filter((name, i) => names.indexOf(name) === i).join(', ') || 'none';
	const error = new globalThis.Error('inline_template_unknown\nNo template named "' + value + '" is in scope. Known names: ' + known);

	error.code = 'inline_template_unknown';

	throw error;
}

export default function App($$renderer, $$props) {
	$$renderer.component(($$renderer) => {
		let { kind } = $$props;

		if (find_template(`cell-${kind ?? ''}`)) {
			$$renderer.push('<!--[-->');
			find_template(`cell-${kind ?? ''}`)($$renderer, {});
			$$renderer.push('<!--]-->');
		} else {
			$$renderer.push('<!--[!-->');
			$$renderer.push('<!--]-->');
		}
	});
}
