import * as $ from 'svelte/internal/server';
import { setContext } from 'svelte';

export default function App($$renderer) {
	let html;

	$$renderer.push(`${(
		$$renderer.component(($$renderer) => {
			const theme = setContext('theme', 'dark');

			html = `<div${$.attr_class($.clsx(theme))}>text</div>`;
		}),
		html
	)}`);
}
