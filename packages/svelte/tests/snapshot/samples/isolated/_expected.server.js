import * as $ from 'svelte/internal/server';

function Counter($$renderer, $$props) {
	let count = $.fallback($$props['count'], 0);

	$$renderer.push(`<button>${$.escape(count)}</button>`);
	$.bind_props($$props, { count });
}

export default function App($$renderer) {
	Counter($$renderer, {});
}
