import * as $ from 'svelte/internal/server';
import { setContext } from 'svelte';

function Theme($$renderer, $$props) {
	$$renderer.component(($$renderer) => {
		let { children } = $$props;
		const theme = setContext('theme', 'dark');

		$$renderer.push(`<div${$.attr_class($.clsx(theme))}>`);
		children($$renderer);
		$$renderer.push(`<!----></div>`);
	});
}

export default function App($$renderer) {
	Theme($$renderer, {
		children: ($$renderer) => {
			$$renderer.push(`<!---->text`);
		},
		$$slots: { default: true }
	});
}
