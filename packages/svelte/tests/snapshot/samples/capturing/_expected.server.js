import * as $ from 'svelte/internal/server';

export default function App($$renderer) {
	let count = 0;

	function Counter($$renderer, $$props) {
		let { step } = $$props;

		$$renderer.push(`<button>${$.escape(count)}</button>`);
	}

	Counter($$renderer, { step: 1 });
}
