import { expect, test } from 'vitest';
import { parse_html } from '../runner/html.js';
import { render } from './browser.js';

const define = (name, attributes, body) =>
	`<svelte:template name="${name}" ${attributes}>${body}</svelte:template>`;

const row = '{#snippet row()}<li></li>{/snippet}';
const list = define('List', 'let:row', '<ul>{@render row()}</ul>');
const declaring = (props, body) => define('List', '', `{let ${props} = $props()}${body}`);

test.for(
	Object.entries({
		'an attribute': `${list}${row}<List {row} />`,
		'a spread': `${list}${row}<List {...{ row }} />`,
		'an expression': `${list}${row}<List row={true ? row : null} />`,
		'a variable': `<script>const chosen = row;</script>${list}${row}<List row={chosen} />`,
		'the default of a prop of the host': `<script>let { a = row } = $props();</script>${list}${row}<List row={a} />`,
		'a binding': `<script>let a = $state(row);</script>${declaring('{ row = $bindable() }', '<ul>{@render row()}</ul>')}${row}<List bind:row={a} />`,
		'a dynamic `this`': `${list}${row}<svelte:component this="L{'ist'}" {row} />`,
		'a template in a variable': `${list}${row}{#each [List] as Chosen}<Chosen {row} />{/each}`,
		'a renamed prop': `${define('List', 'let:row={item}', '<ul>{@render item()}</ul>')}${row}<List {row} />`,
		'a destructured prop': `${define('List', 'let:parts={{ row }}', '<ul>{@render row()}</ul>')}${row}<List parts={{ row }} />`,
		'the default of a prop': `${declaring('{ item = row }', '<ul>{@render item()}</ul>')}${row}<List />`,
		'a second template': `${list}${define('Outer', 'let:item', '<List row={item} />')}${row}<Outer item={row} />`,
		'rest props': `${list}${define('Outer', '', '{let { ...rest } = $props()}<List {...rest} />')}<Outer>${row}</Outer>`,
		$$props: `${list}${define('Outer', '', '<List {...$$props} />')}<Outer>${row}</Outer>`,
		'content that becomes a prop': `${list}${define('Outer', 'let:children', '<List row={children} />')}<Outer><li></li></Outer>`,
		'content in a constant': `${define('List', 'let:children', '{@const all = [children]}<ul>{@render all[0]()}</ul>')}<List><li></li></List>`,
		'a template inside the template': `${define('List', 'let:children', `${define('Inner', '', '<ul>{@render children()}</ul>')}<Inner />`)}<List><li></li></List>`,
		'an argument': `{#snippet wrap(item)}<ul>{@render item()}</ul>{/snippet}${define('List', 'let:children', '{@render wrap(children)}')}<List><li></li></List>`,
		'a slot prop': `${define('Give', 'let:row', '<slot item={row} />')}${row}<Give {row} let:item><ul>{@render item()}</ul></Give>`,
		'an isolated template': `${define('Item', '', '<li></li>')}${define('Alone', 'isolated', '<svelte:component this="Item" />')}<ul><Alone /></ul>`
	})
)('`ul > li` applies through %s', ([, markup]) => {
	const { head, body, warnings } = render(`${markup}<style>ul > li { order: 1 }</style>`);

	expect(warnings.map(({ code }) => code)).not.toContain('css_unused_selector');
	const [, selector] = head.match(/<style>(.*)\{/);
	expect(parse_html(body).querySelectorAll(selector)).toHaveLength(1);
});

const unused = (source) =>
	render(source)
		.warnings.filter(({ code }) => code === 'css_unused_selector')
		.map(({ start, end }) => source.slice(start.character, end.character));

test('a snippet reaches only the place that renders its prop', () => {
	const body = '<ul>{@render row()}</ul><p>{@render children()}</p>';
	const css = 'ul > li, ul > b, p > li, p > b { order: 1 }';
	const source = `${define('List', 'let:row let:children', body)}${row}<List {row}><b></b></List>`;

	expect(unused(`${source}<style>${css}</style>`)).toEqual(['ul > b', 'p > li']);
});

test('a sibling of one tag is no sibling of another tag of the same template', () => {
	const source = `${define('Line', '', '<hr />')}<div><i></i><Line /></div><div><Line /><b></b></div>`;
	expect(unused(`${source}<style>i ~ hr, hr ~ b, i ~ b { order: 1 }</style>`)).toEqual(['i ~ b']);
});

test('a template’s own rule follows its recursion through a dynamic `this`', () => {
	const body = `<div>{#if depth}<svelte:component this="T{'ree'}" depth={0} />{/if}</div>`;
	const style = '<style>div > div, p { order: 1 }</style>';
	expect(unused(`${define('Tree', 'let:depth', body + style)}<Tree depth={1} />`)).toEqual(['p']);
});

test('`:not(…)` sees an ancestor across a call', () => {
	const source = `${define('Text', '', '<b></b>')}<p><Text /></p><Text />`;
	const { head, body } = render(`${source}<style>b:not(p b) { order: 1 }</style>`);
	const [, selector] = head.match(/<style>(.*)\{/);
	expect(parse_html(body).querySelectorAll(selector)).toHaveLength(1);
});
