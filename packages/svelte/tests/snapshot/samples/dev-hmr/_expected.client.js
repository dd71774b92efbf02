import 'svelte/internal/init-operations';
import 'svelte/internal/flags/legacy';
import * as $ from 'svelte/internal/client';

App[$.FILENAME] = 'App.svelte';

var root = $.add_locations($.from_html(`<b> </b>`), App[$.FILENAME], [[5, 39]]);

Badge[$.FILENAME] = 'App.svelte';

if (import.meta.hot) Badge = $.hmr(Badge);

export { Badge };

function Badge($$anchor, $$props) {
	$.check_target(new.target);
	$.push($$props, false, Badge);

	const text = $.derived_safe_equal(() => $$props.text);
	var $$exports = { ...$.legacy_api() };
	var b = root();
	var text_1 = $.only_child(b, true);

	$.template_effect(() => $.set_text(text_1, $.get(text)));
	root.hydrate_assign_locations(b);
	$.append($$anchor, b);

	return $.pop($$exports);
}

function App($$anchor, $$props) {
	$.check_target(new.target);
	$.push($$props, false, App);

	var $$exports = { ...$.legacy_api() };
	var fragment = $.comment();
	var node = $.first_child(fragment);

	$.add_svelte_meta(() => Badge(node, { text: 'new' }), 'component', App, 7, 0, { componentTag: 'Badge' });
	$.append($$anchor, fragment);

	return $.pop($$exports);
}

if (import.meta.hot) {
	App = $.hmr(App);

	App[$.HMR].file = {
		source: 'lrrq51',
		host: '17b6hfi',
		templates: { '/Badge': [Badge, 'h609xs', []] },
		styles: () => null,
		imports: () => [],
		save: () => [],
		restore: ($$values) => [] = $$values
	};

	const $$accept = ($$module) => $$module && $$update(App[$.HMR], $$module.default);

	function $$update(host, next_host) {
		const before = host.file;
		const after = next_host[$.HMR].file;
		const identity = (value) => value?.[$.HMR]?.current ?? value;
		const keep = after !== undefined && after.source !== before.source && after.host === before.host && after.imports().every((value, i) => identity(value) === identity(before.imports()[i]));
		const styles = before.styles();

		if (styles) $.cleanup_styles(styles.hash);
		if (styles && keep) $.set(styles.source, $.get(after.styles().source));
		if (keep) after.restore(before.save());

		for (const key in before.templates) {
			const [template, signature, sheets] = before.templates[key];
			const [next, next_signature] = after?.templates[key] ?? [];

			if (next && keep && signature === next_signature) {
				next[$.HMR].current = template[$.HMR].current;
			} else {
				for (const hash of sheets) $.cleanup_styles(hash);

				if (next) template[$.HMR].update(next);
			}
		}

		if (keep) next_host[$.HMR].current = host.current; else host.update(next_host);
	}

	if ('acceptExports' in import.meta.hot) {
		import.meta.hot.acceptExports(['default', 'Badge'], $$accept);
	} else {
		import.meta.hot.accept($$accept);
	}
}

export default App;
