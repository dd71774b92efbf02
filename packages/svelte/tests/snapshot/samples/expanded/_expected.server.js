import * as $ from 'svelte/internal/server';

export default function App($$renderer, $$props) {
	let { rows } = $$props;

	$$renderer.push(`<!--[-->`);

	const each_array = $.ensure_array_like(rows);

	for (let $$index = 0, $$length = each_array.length; $$index < $$length; $$index++) {
		let row = each_array[$$index];
		let value$;
		let value$_1;

		$$renderer.push(`<tr>${(value$ = row.id, '')}<td class="cell"><b>id</b> ${$.escape(value$)}</td>${(value$_1 = row.name, '')}<td class="cell"><b>name</b> ${$.escape(value$_1)}</td></tr>`);
	}

	$$renderer.push(`<!--]-->`);
}
