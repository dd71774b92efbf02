import * as $ from 'svelte/internal/server';
import { setContext } from 'svelte';

export default function App($$renderer) {
	let children_1;

	$$renderer.push(`${(children_1 = ($$renderer) => {}, '')}`);

	$$renderer.component(($$renderer) => {
		var children = children_1;
		const theme = setContext('theme', 'dark');

		$$renderer.push(`<div${$.attr_class($.clsx(theme))}>`);
		$$renderer.push(`text`);
		$$renderer.push(`</div>`);
	});
}
