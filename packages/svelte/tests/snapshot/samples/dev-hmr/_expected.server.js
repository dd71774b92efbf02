import * as $ from 'svelte/internal/server';

App[$.FILENAME] = 'App.svelte';
Badge[$.FILENAME] = 'App.svelte';

Badge.render = function () {
	throw new Error('Component.render(...) is no longer valid in Svelte 5. See https://svelte.dev/docs/svelte/v5-migration-guide#Components-are-no-longer-classes for more information');
};

export { Badge };

function Badge($$renderer, $$props) {
	$$renderer.component(
		($$renderer) => {
			let { text } = $$props;

			$$renderer.push(`<b>`);
			$.push_element($$renderer, 'b', 5, 39);
			$$renderer.push(`${$.escape(text)}</b>`);
			$.pop_element();
		},
		Badge
	);
}

function App($$renderer, $$props) {
	$$renderer.component(
		($$renderer) => {
			Badge($$renderer, { text: 'new' });
			$$renderer.push(`<!---->`);
		},
		App
	);
}

App.render = function () {
	throw new Error('Component.render(...) is no longer valid in Svelte 5. See https://svelte.dev/docs/svelte/v5-migration-guide#Components-are-no-longer-classes for more information');
};

export default App;
