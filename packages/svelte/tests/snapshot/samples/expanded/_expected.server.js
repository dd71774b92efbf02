import * as $ from 'svelte/internal/server';

export default function App($$renderer, $$props) {
	let { rows } = $$props;

	$$renderer.push(`<!--[-->`);

	const each_array = $.ensure_array_like(rows);

	for (let $$index = 0, $$length = each_array.length; $$index < $$length; $$index++) {
		let row = each_array[$$index];
		let value_1;
		let value_2;
		let value_3;
		let value_4;

		$$renderer.push(`<tr><td class="cell"><b>id</b> ${(value_1 = row.id, value_2 = value_1, $.escape(value_2))}</td><td class="cell"><b>name</b> ${(value_3 = row.name, value_4 = value_3, $.escape(value_4))}</td></tr>`);
	}

	$$renderer.push(`<!--]-->`);
}
