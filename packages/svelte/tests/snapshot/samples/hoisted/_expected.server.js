import * as $ from 'svelte/internal/server';

function Greeting($$renderer, $$props) {
	let { name } = $$props;

	$$renderer.push(`<p>Hello ${$.escape(name)}</p>`);
}

export default function App($$renderer, $$props) {
	let { name } = $$props;

	Greeting($$renderer, { name });
	$$renderer.push(`<!----> `);
	Greeting($$renderer, { name: 'world' });
	$$renderer.push(`<!---->`);
}
