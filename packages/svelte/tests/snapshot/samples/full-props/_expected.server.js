import * as $ from 'svelte/internal/server';

function Field($$renderer, $$props) {
	$$renderer.component(($$renderer) => {
		const id = $.props_id($$renderer);
		let { label, value = '', $$slots, $$events, ...rest } = $$props;

		$$renderer.push(`<label${$.attr('for', id)}>${$.escape(label)}</label> <input${$.attributes({ id, value, ...rest }, void 0, void 0, void 0, 4)}/>`);
		$.bind_props($$props, { value });
	});
}

export default function App($$renderer) {
	Field($$renderer, { label: 'Name' });
}
