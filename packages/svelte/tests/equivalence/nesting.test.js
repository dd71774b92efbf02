import { share } from 'harness/long';
import { expect, test } from 'vitest';
import { create_build } from '../runner/build.js';
import { fork } from '../runner/index.js';
import { run_client } from '../runner/run.js';

const words = (text) => text.split(/\s+/);

// Elements that the HTML parser has a rule of its own for, and a few that it has none for.
const elements = words(`a address b button caption colgroup dd details div dl dt font foreignObject
	form g h1 h2 image label li marquee math mi nobr noscript object optgroup option p pre rb rt ruby
	select span summary svg table tbody td template tr ul my-element`);

const bodies = [
	...elements.map((name) => `<${name}></${name}>`),
	...words('br col hr img input').map((name) => `<${name} />`),
	'text'
];

const config = `export default {
	test: ({ target }) => console.log([...target.querySelectorAll('*')].map((each) => each.localName + ' ' + each.namespaceURI).join())
};`;

/** Mounts every body in the place that `wrap` gives it. Each has a block, and so a piece of HTML, of its own. */
async function mount_all(wrap, expandTemplates) {
	const source = bodies
		.map(
			(body, i) =>
				`<svelte:template name="T${i}">${body}</svelte:template>{#key 0}${wrap(`<T${i} />`)}{/key}`
		)
		.join('\n');

	const files = { 'main.svelte': source, '_config.js': config };
	const build = create_build(files, fork, { generate: 'client', expandTemplates });
	const [html, namespaces] = await run_client(build, {});
	return { html: html.split(' '), namespaces: namespaces.split(',') };
}

const places = [
	...elements.map((name) => [name]),
	...words('a button dd form h1 li nobr p ruby').map((name) => [name, 'span']),
	...words('foreignObject g text title').map((name) => ['svg', name]),
	['li', 'div'],
	['math', 'mi'],
	['p', 'button'],
	['table', 'tbody', 'tr', 'td']
];

test.for(share(places, 10).map((names) => names.join(' > ')))(
	'expansion in %s builds the DOM that a call builds',
	async (place) => {
		const wrap = (tag) =>
			place.split(' > ').reduceRight((inner, name) => `<${name}>${inner}</${name}>`, tag);
		expect(await mount_all(wrap, true)).toEqual(await mount_all(wrap, false));
	}
);
