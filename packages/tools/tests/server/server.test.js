import { create_project, write_files } from 'harness/project';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { cases } from '../check/cases.js';
import { bin, here, mark, offset_at, project_with, unmark } from '../check/project.js';
import { apply, connect, over_ipc, over_stdio } from './client.js';

const app = `<script lang="ts">
	let count = $state(0);
	let on = $state(true);
</script>

<svelte:template name="badge" let:level>
	<!-- @component Shows a level. -->
	<b>{level + count}<slot tone="dark" /></b>
	<style>
		b { color: red; }
	</style>
</svelte:template>

<svelte:template name="Field">
	{let { label, size = 1 }: { label: string; size?: number } = $props()}
	{label}{size}
</svelte:template>

<svelte:template name="Clock" isolated>
	<script lang="ts">
		import { twice } from './types.js';
		let { zone = 'UTC' } = $props();
		let now = $state(new Date());
	</script>
	{twice(now)} {zone}
</svelte:template>

<svelte:component this="badge" level={1} />
<svelte:component this={on ? 'badge' : 'Clock'} level={count} />
<svelte:component this="Field" label="a" />
<Field label="b"></Field>
<Clock />
{#if on}
	<svelte:template name="badge">inner</svelte:template>
	<svelte:component this="badge" />
{/if}
`;

const library = `<script module lang="ts">
	export { Button };
</script>
<svelte:template name="Button" let:size>{size}</svelte:template>
<svelte:component this="Button" size={1} />
`;

const user = `<script lang="ts">
	import { Button } from './Buttons.svelte';
</script>
<Button size={2} />
`;

const actions = `<script lang="ts">
	import type { Writable } from 'svelte/store';
	import pan from './pan.svelte';
</script>

<svelte:template name="press" action export let:color>
	<!-- @component Tints the element. -->
	<target style:color onpointerdown={(event) => event.button} />
</svelte:template>

<svelte:template name="tip" action>
	{let { title, side }: { title?: string; side?: 'top' | 'left' } = $props()}
	<target {title} data-side={side} />
</svelte:template>

<svelte:template name="Entry" export generics="Item extends { id: number }">
	{let { item, votes }: { item: Item; votes: Writable<number> } = $props()}
	{item.id} {$votes}
</svelte:template>

<p use:press={{ color: 'red' }} {@attach press({ color: 'blue' })}></p>
<p {@attach tip(() => ({ side: 'top' }))} {@attach pan({ axis: 'y' })}></p>
`;

const importer = `<script lang="ts">
	import { Entry, press } from './WithActions.svelte';
	import { total } from './other.js';
</script>
<p use:press={{ color: 'pink' }}><Entry item={{ id: 1 }} votes={total} /></p>
`;

const sources = Object.fromEntries(
	Object.entries(cases).map(([name, text]) => [name, unmark(text)])
);
let project, client;

beforeAll(async () => {
	project = project_with({
		...sources,
		'App.svelte': app,
		'Buttons.svelte': library,
		'User.svelte': user,
		'WithActions.svelte': actions,
		'Importer.svelte': importer
	});
	client = await connect(
		over_stdio([bin, 'language-server', '--stdio'], project.root),
		project.root
	);
});

afterAll(async () => {
	await client.close();
	project.remove();
});

/** Opens `text` with the cursor in the first place that reads like `context`. */
function at(context, text = app, name = 'App.svelte') {
	const plain = context.replaceAll('‸', '');
	expect(text).toContain(plain);
	return client.open(
		name,
		text.replace(plain, () => context)
	);
}

/** Each line that holds one of the ranges, with the range in brackets. */
const show = (text, ranges) =>
	ranges
		.toSorted((a, b) => offset_at(text, a.start) - offset_at(text, b.start))
		.map(({ start, end }) => {
			const line = text.split('\n')[start.line];
			const [from, to] = [start.character, end.character];
			return `${line.slice(0, from)}[${line.slice(from, to)}]${line.slice(to)}`.trim();
		});

async function diagnostics(name, text, server = client) {
	const { items } = await (await server.open(name, text)).ask('diagnostic');
	return items
		.filter(({ severity }) => severity <= 2)
		.map(({ code, range }) => ({ code, ...range }));
}

describe('diagnostics', () => {
	test.each(Object.keys(cases).filter((name) => name.endsWith('.svelte')))('%s', async (name) => {
		expect(mark(sources[name], await diagnostics(name))).toBe(cases[name]);
	});

	test('follow an edit', async () => {
		expect(await diagnostics('App.svelte', app)).toEqual([]);
		const edited = app.replace('label="b"', '«2322 label»={2}');
		expect(mark(unmark(edited), await diagnostics('App.svelte', unmark(edited)))).toBe(edited);
	});

	test('report a prop that is no store where it is used as one', async () => {
		const marked = app.replace('{label}{size}', '{label}{«2769 $size»}');
		expect(mark(unmark(marked), await diagnostics('App.svelte', unmark(marked)))).toBe(marked);
	});

	test('hint at an unused prop, and at nothing that we generate', async () => {
		const { ask, text } = await client.open('App.svelte', app.replace('level + count', 'count'));
		const { items } = await ask('diagnostic');
		expect(
			show(
				text,
				items.map(({ range }) => range)
			)
		).toEqual(['<svelte:template name="badge" let:[level]>']);
	});
});

describe('hover', () => {
	test.each([
		[
			'this="bad‸ge"',
			'<svelte:template name="badge" let:level>\n```\n---\nShows a level.',
			'badge'
		],
		["'Cl‸ock'", '<svelte:template name="Clock" isolated>', 'Clock'],
		['<Fi‸eld', '{ label: string; size?: number } = $props()}', 'Field'],
		['la‸bel="a"', '(property) label: string', 'label'],
		['+ cou‸nt', 'let count: number', 'count'],
		['let n‸ow', 'let now: Date', 'now'],
		['{tw‸ice(', 'twice<Date>(value: Date): [Date, Date]', 'twice'],
		['col‸or', 'color', 'color: red']
	])('%s', async (context, content, word) => {
		const { ask, text } = await at(context);
		const { contents, range } = await ask('hover');
		expect(contents.value ?? [contents].flat().join()).toContain(content);
		expect(text.slice(offset_at(text, range.start), offset_at(text, range.end))).toBe(word);
	});
});

describe('completion', () => {
	async function labels(text) {
		const { items } = await (await client.open('App.svelte', text)).ask('completion');
		return items.map(({ label }) => label);
	}

	test.each(['"‸"', '"ba‸"', "{'‸'}", "{on ? 'badge' : '‸'}"])(
		'names in this=%s',
		async (value) => {
			expect(await labels(`${app}<svelte:component this=${value} />`)).toEqual([
				'badge',
				'Field',
				'Clock'
			]);
		}
	);

	test('a name replaces the whole string', async () => {
		const { ask, text } = await at('this="Fi‸eld"');
		const { items } = await ask('completion');
		expect(apply(text, [items[0].textEdit])).toContain(
			'<svelte:component this="badge" label="a" />'
		);
	});

	test.each([
		['<Field ‸ />', 'size'],
		['<Field si‸ />', 'size'],
		['<svelte:component this="Field" ‸ />', 'size'],
		['<svelte:component this="Field" label="a" ‸/>', 'size'],
		['<svelte:component this="badge" ‸></svelte:component>', 'level'],
		['<svelte:component this="badge" le‸ />', 'level'],
		['<svelte:component this="badge" let:t‸></svelte:component>', 'let:tone'],
		['<Fie‸', 'Field'],
		['<svelte:‸', 'svelte:template'],
		['<svelte:template name="New" ‸></svelte:template>', 'isolated'],
		['<svelte:template name="New">{count.‸}</svelte:template>', 'toFixed'],
		['<svelte:template name="New" let:item>{it‸}', 'item']
	])('%s', async (markup, label) => {
		const found = await labels(app + markup);
		expect(found.map((each) => each.replace(/\?$/, ''))).toContain(label);
		expect(found.filter((each) => /sveltets|^Template$/.test(each))).toEqual([]);
	});

	test('in a half-typed isolated script', async () => {
		expect(await labels(app.replace('new Date());', 'new Date());\nnow.‸'))).toContain('getTime');
	});

	test('in a nested style', async () => {
		expect(await labels(app.replace('color: red;', 'disp‸'))).toContain('display');
	});

	test('imports into the script of the host', async () => {
		const { ask, text } = await client.open('App.svelte', app.replace('{label}', '{untrac‸}'));
		const { items } = await ask('completion');
		const item = await client.request(
			'completionItem/resolve',
			items.find(({ label }) => label === 'untrack')
		);
		expect(apply(text, item.additionalTextEdits)).toMatch(
			/^<script lang="ts">\s*import \{ untrack \} from ['"]svelte['"];\s*let count/
		);
	});
});

describe('definition', () => {
	test.each([
		['this="bad‸ge" level', '<svelte:template name="[badge]" let:level>'],
		['this="bad‸ge" />', '<svelte:template name="[badge]">inner</svelte:template>'],
		["'Cl‸ock'", '<svelte:template name="[Clock]" isolated>'],
		['<Fi‸eld', '<svelte:template name="[Field]">'],
		['lev‸el={1}', '<svelte:template name="badge" let:[level]>'],
		['la‸bel="a"', '{let { label, size = 1 }: { [label]: string; size?: number } = $props()}'],
		['+ cou‸nt', 'let [count] = $state(0);'],
		['(n‸ow)', 'let [now] = $state(new Date());']
	])('%s', async (context, line) => {
		const found = await (await at(context)).ask('definition');
		expect(
			show(
				app,
				found.map(({ range }) => range)
			)
		).toEqual([line]);
	});

	test('of an exported template', async () => {
		const [{ uri, range }] = await (await at('<But‸ton', user, 'User.svelte')).ask('definition');
		expect(uri).toBe(client.uri_of('Buttons.svelte'));
		expect(show(library, [range])).toEqual([
			'<svelte:template name="[Button]" let:size>{size}</svelte:template>'
		]);
	});
});

describe('references', () => {
	async function references(context, includeDeclaration = true) {
		const found = await (await at(context)).ask('references', { context: { includeDeclaration } });
		return show(
			app,
			found.map(({ range }) => range)
		);
	}

	test.each(['name="bad‸ge"', 'this="bad‸ge"', "'bad‸ge'"])('from %s', async (context) => {
		expect(await references(context)).toEqual([
			'<svelte:template name="[badge]" let:level>',
			'<svelte:component this="[badge]" level={1} />',
			"<svelte:component this={on ? '[badge]' : 'Clock'} level={count} />"
		]);
	});

	test.each(['name="Cl‸ock"', "'Cl‸ock'", '<Cl‸ock'])('from %s', async (context) => {
		expect(await references(context, false)).toEqual([
			"<svelte:component this={on ? 'badge' : '[Clock]'} level={count} />",
			'<[Clock] />'
		]);
	});

	test('of an exported template, from another file', async () => {
		const { ask } = await at('<But‸ton', user, 'User.svelte');
		const found = await ask('references', { context: { includeDeclaration: false } });
		const there = found.filter(({ uri }) => uri === client.uri_of('Buttons.svelte'));
		expect(
			show(
				library,
				there.map(({ range }) => range)
			)
		).toContain('<svelte:component this="[Button]" size={1} />');
	});

	test('of a variable of the host', async () => {
		expect(await references('let cou‸nt', false)).toEqual([
			'<b>{level + [count]}<slot tone="dark" /></b>',
			"<svelte:component this={on ? 'badge' : 'Clock'} level={[count]} />"
		]);
	});
});

describe('rename', () => {
	async function rename(context, newName) {
		const { ask, uri, text } = await at(context);
		expect(await ask('prepareRename')).not.toBeNull();
		const { changes } = await ask('rename', { newName });
		expect(Object.keys(changes)).toEqual([uri]);
		return apply(text, changes[uri]);
	}

	test.each(['name="Fi‸eld"', 'this="Fi‸eld"', '<Fi‸eld', '</Fi‸eld'])(
		'from %s',
		async (context) => {
			expect(await rename(context, 'Input')).toBe(app.replaceAll('Field', 'Input'));
		}
	);

	test('a lower-case name, but not the one that shadows it', async () => {
		const [outer, inner] = app.split('{#if on}');
		expect(await rename("'bad‸ge'", 'level-tag')).toBe(
			`${outer.replaceAll('badge', 'level-tag')}{#if on}${inner}`
		);
	});

	test('a variable of the host', async () => {
		expect(await rename('+ cou‸nt', 'total')).toBe(app.replaceAll('count', 'total'));
	});

	test.each(['lev‸el={1}', 'let:lev‸el'])('a prop, from %s', async (context) => {
		expect(await rename(context, 'rank')).toBe(
			app.replaceAll(' level=', ' rank=').replace('let:level', 'let:rank={level}')
		);
	});

	test('the variable of a prop', async () => {
		expect(await rename('{lev‸el +', 'rank')).toBe(
			app.replace('{level +', '{rank +').replace('let:level', 'let:level={rank}')
		);
	});

	test('a prop of an exported template, from another file', async () => {
		const { ask, uri } = await at('si‸ze', user, 'User.svelte');
		const { changes } = await ask('rename', { newName: 'scale' });
		expect(apply(user, changes[uri])).toBe(user.replace('size', 'scale'));
		expect(apply(library, changes[client.uri_of('Buttons.svelte')])).toBe(
			library.replace('let:size', 'let:scale={size}').replace(' size=', ' scale=')
		);
	});

	test.each([
		['field', 'must be a capitalised identifier'],
		['Clock', 'already named "Clock"'],
		['a"b', 'cannot name a template']
	])('refuses %s', async (name, message) => {
		await expect(rename('<Fi‸eld', name)).rejects.toThrow(message);
	});
});

describe('actions, exports, generics and stores', () => {
	const name = 'WithActions.svelte';
	const in_actions = (context) => at(context, actions, name);
	const lines = (text, found) =>
		show(
			text,
			found.map(({ range }) => range)
		);

	test.each([
		['use:pr‸ess', 'name="press" action export let:color>\n```\n---\nTints the element.', 'press'],
		['attach t‸ip', "{ title?: string; side?: 'top' | 'left' } = $props()}", 'tip'],
		['attach p‸an', 'Reports a drag.', 'pan'],
		['({ si‸de', '(property) side?: "top" | "left"', 'side'],
		['ax‸is', '(property) axis?: "x" | "y"', 'axis'],
		['<tar‸get', 'The element that the action is used on.', 'target'],
		['=> ev‸ent', 'event: PointerEvent', 'event'],
		['item: It‸em', '(type parameter) Item', 'Item'],
		['generics="It‸em', '(type parameter) Item', 'Item'],
		['$vo‸tes', '$votes: number', '$votes']
	])('hover on %s', async (context, content, word) => {
		const { ask, text } = await in_actions(context);
		const { contents, range } = await ask('hover');
		expect(contents.value ?? contents).toContain(content);
		expect(text.slice(offset_at(text, range.start), offset_at(text, range.end))).toBe(word);
	});

	async function labels(text, file = name) {
		const { items } = await (await client.open(file, text)).ask('completion');
		return [...new Set(items.map(({ label }) => label.replace(/\?$/, '')))];
	}

	test.each([
		['<p use:tip={{ ‸ }}></p>', ['side', 'title']],
		['<p use:tip={{ s‸ }}></p>', ['side', 'title']],
		['<p {@attach tip({ ‸ })}></p>', ['side', 'title']],
		['<p {@attach tip({ s‸ })}></p>', ['side', 'title']],
		["<p {@attach tip(() => ({ title: 'a', ‸ }))}></p>", ['side']],
		["<p {@attach tip({ side: '‸' })}></p>", ['left', 'top']],
		['<p {@attach press({ c‸ })}></p>', ['color']],
		['<p {@attach pan({ a‸ })}></p>', ['axis', 'onpan']]
	])('completes only the parameters in %s', async (markup, expected) => {
		expect((await labels(actions + markup)).toSorted()).toEqual(expected);
	});

	test('completes only the parameters of an action that requires some', async () => {
		const text = sources['Actions.svelte'];
		for (const use of ['{@attach hold({ d‸ })}', 'use:hold={{ d‸ }}']) {
			const found = await labels(`${text}<p ${use}></p>`, 'Actions.svelte');
			expect(found.toSorted()).toEqual(['duration', 'onhold']);
		}
	});

	test.each([
		['<svelte:template name="a" ‸></svelte:template>', ['action', 'export', 'generics']],
		['<svelte:template name="a" action><‸</svelte:template>', ['target']],
		['<svelte:template name="a" action><tar‸ /></svelte:template>', ['target']],
		['<svelte:template name="a" action><target ‸ /></svelte:template>', ['onclick', 'bind:this']],
		['<svelte:template name="a" action><target onkeyup={(e) => e.‸} /></svelte:template>', ['key']],
		['<svelte:template name="A" generics="T extends Wri‸"></svelte:template>', ['Writable']],
		['<p use:pr‸></p>', ['press']],
		['<p {@attach pr‸}></p>', ['press']]
	])('completes %s', async (markup, expected) => {
		const found = await labels(actions + markup);
		expect(found).toEqual(expect.arrayContaining(expected));
		expect(found.filter((each) => /sveltets|^\$\$\w*Action/.test(each))).toEqual([]);
	});

	test('imports into a new script, where only `generics` ask for TypeScript', async () => {
		const marked = sources['OnlyGenerics.svelte'].replace('items.first', 'untrac‸');
		const { ask, text } = await client.open('OnlyGenerics.svelte', marked);
		const { items } = await ask('completion');
		const item = await client.request(
			'completionItem/resolve',
			items.find(({ label }) => label === 'untrack')
		);
		expect(apply(text, item.additionalTextEdits)).toMatch(
			/^<script[^>]*>\s*import \{ untrack \} from ['"]svelte['"];\s*<\/script>\s*<svelte:template/
		);
	});

	test('offers <target> in an action file, and nowhere outside an action', async () => {
		expect(await labels('<script context="action"></script>\n<ta‸', 'New.svelte')).toContain(
			'target'
		);
		expect(await labels(`${actions}<ta‸`)).not.toContain('target');
	});

	test.each([
		['use:pr‸ess', '<svelte:template name="[press]" action export let:color>'],
		['attach t‸ip', '<svelte:template name="[tip]" action>'],
		["col‸or: 'red'", '<svelte:template name="press" action export let:[color]>'],
		["col‸or: 'blue'", '<svelte:template name="press" action export let:[color]>'],
		[
			'item: It‸em',
			'<svelte:template name="Entry" export generics="[Item] extends { id: number }">'
		],
		['$vo‸tes', '{let { item, [votes] }: { item: Item; votes: Writable<number> } = $props()}']
	])('definition of %s', async (context, line) => {
		expect(lines(actions, await (await in_actions(context)).ask('definition'))).toEqual([line]);
	});

	test.each([
		['use:pr‸ess', importer, 'Importer.svelte', name, 'name="[press]"'],
		['<En‸try', importer, 'Importer.svelte', name, 'name="[Entry]"'],
		['ax‸is', actions, name, 'pan.svelte', '{ [axis]?:'],
		['attach p‸an', actions, name, 'pan.svelte', '[']
	])('definition of %s in another file', async (context, text, from, to, part) => {
		await client.open(name, actions);
		const found = await (await at(context, text, from)).ask('definition');
		expect(found.map(({ uri }) => uri)).toEqual([client.uri_of(to)]);
		expect(lines(sources[to] ?? actions, found)[0]).toContain(part);
	});

	test('references of an exported action', async () => {
		const { ask, uri } = await in_actions('name="pr‸ess"');
		const found = await ask('references', { context: { includeDeclaration: false } });
		const own = found.filter((each) => each.uri === uri);
		const there = found.filter((each) => each.uri !== uri);
		expect(lines(actions, own)).toEqual([
			"<p use:[press]={{ color: 'red' }} {@attach press({ color: 'blue' })}></p>",
			"<p use:press={{ color: 'red' }} {@attach [press]({ color: 'blue' })}></p>"
		]);
		expect(lines(importer, there)).toContain(
			"<p use:[press]={{ color: 'pink' }}><Entry item={{ id: 1 }} votes={total} /></p>"
		);
	});

	const everywhere = (from, to) => (text) => text.replaceAll(from, to);
	const color = (text) =>
		text.replaceAll('{ color:', '{ tint:').replace('let:color', 'let:tint={color}');

	test.each([
		['use:pr‸ess', 'push', everywhere('press', 'push')],
		['name="pr‸ess"', 'Push', everywhere('press', 'Push')],
		['attach t‸ip', 'hint', everywhere('tip', 'hint')],
		['name="En‸try"', 'Line', everywhere('Entry', 'Line')],
		['item: It‸em', 'Value', everywhere('Item', 'Value')],
		["col‸or: 'blue'", 'tint', color],
		['$vo‸tes', 'n', (text) => text.replace('votes }', 'votes: n }').replace('$votes', '$n')]
	])('rename from %s', async (context, newName, expected) => {
		const { ask, uri } = await in_actions(context);
		const { changes } = await ask('rename', { newName });
		expect(apply(actions, changes[uri])).toBe(expected(actions));
		expect(apply(importer, changes[client.uri_of('Importer.svelte')] ?? [])).toBe(
			expected(importer)
		);
	});

	test.each([
		['attach t‸ip', 'tool-tip', 'cannot name an action'],
		['name="En‸try"', 'entry', 'cannot name an exported template']
	])('rename from %s refuses %s', async (context, newName, message) => {
		const { ask } = await in_actions(context);
		await expect(ask('rename', { newName })).rejects.toThrow(message);
	});
});

describe('hover on a tag that stays a call', () => {
	const text = `\uFEFF<svelte:template name="Box">
	<div>😀</div>
	<style lang="scss">$tone: red; // Only Sass reads this.
		div { color: $tone; }</style>
</svelte:template>
<svelte:template name="Tree" let:n>{#if n}<svelte:self n={0} />{/if}</svelte:template>
<p><Box /></p>
<svelte:component this="Box" --gap="1px" />
<section><Box></Box></section><Tree n={1} />`;

	const hover = async (context) =>
		(await (await at(context, text, 'Calls.svelte')).ask('hover')).contents.value;

	test.each([
		['<p><B‸ox', 'The browser would move `<div>`', 2, 2],
		['this="B‸ox"', '`--gap`', 8, 30],
		['<svelte:comp‸onent', '`--gap`', 8, 30],
		['<svelte:se‸lf', 'itself', 6, 43]
	])('%s gives the reason and its position', async (context, reason, line, column) => {
		const [, note] = (await hover(context)).split('**Stays a call.**');
		const link = `${client.uri_of('Calls.svelte')}#L${line},${column}`;
		expect(note).toContain(reason);
		expect(note).toContain(`[line ${line}, column ${column}](<${link}>)`);
	});

	test('keeps the description of the template', async () => {
		expect(await hover('<p><B‸ox')).toContain('<svelte:template name="Box">');
	});

	test.each(['<section><B‸ox', 'name="B‸ox"'])('%s has no reason', async (context) => {
		expect(await hover(context)).toBe('```svelte\n<svelte:template name="Box">\n```');
	});
});

test('an effect tag has hover and completion, with the types of its host', async () => {
	const text = app.replace('{label}{size}', '{$effect(() => void (count.toFixed(size), label))}');

	const { contents } = await (await at('(cou‸nt.', text)).ask('hover');
	expect(contents.value ?? [contents].flat().join()).toContain('let count: number');

	const { items } = await (await at('(count.‸toFixed', text)).ask('completion');
	expect(items.map(({ label }) => label)).toContain('toPrecision');
});

describe('the styles of templates', () => {
	const styled = `<p class="top"></p>
<svelte:template name="Outer">
	<svelte:template name="Inner">
		<i class="one" class:on></i>
		<style>
			.inner {
				color: #f00;
			}
			.inner:hover { top: 0; }
		</style>
	</svelte:template>
	<Inner />
	<style>.outer, .host { top: 0; }</style>
</svelte:template>
<svelte:template name="Alone" isolated><b class="two"></b><style>.alone {}</style></svelte:template>
<style>.host { top: 0; }</style>`;
	const ask = async (context, ...args) => (await at(context, styled)).ask(...args);

	test.each([
		['class="t‸op"', ['host']],
		['class="o‸ne"', ['host', 'inner', 'outer']],
		['class:o‸n', ['host', 'inner', 'outer']],
		['class="t‸wo"', ['alone']]
	])('%s is offered the classes that reach it', async (context, classes) => {
		const labels = (await ask(context, 'completion')).items.map(({ label }) => label);
		const all = ['alone', 'host', 'inner', 'outer'];
		expect(all.filter((name) => labels.includes(name))).toEqual(classes);
	});

	test('have a colour picker', async () => {
		const [{ color, range }] = await ask('‸<p', 'documentColor');
		const [{ textEdit }] = await ask('‸<p', 'colorPresentation', { color, range });
		expect(apply(styled, [textEdit])).toBe(styled.replace('#f00', 'rgb(255, 0, 0)'));
	});

	test('fold', async () => {
		expect(await ask('‸<p', 'foldingRange')).toContainEqual({ startLine: 5, endLine: 6 });
	});

	test('highlight a class, and widen a selection', async () => {
		const found = await ask('.in‸ner {', 'documentHighlight');
		expect(found.map(({ range }) => range.start.line)).toEqual([5, 8]);

		const positions = [{ line: 6, character: 6 }];
		const [{ range, parent }] = await ask('‸<p', 'selectionRange', { positions });
		expect(show(styled, [range, parent.range])).toEqual(['[color]: #f00;', '[color: #f00];']);
	});

	test('are in the outline, under the names of their templates', async () => {
		const symbols = await ask('‸<p', 'documentSymbol');
		expect(symbols.map(({ name, containerName }) => `${containerName} > ${name}`)).toEqual(
			expect.arrayContaining([' > Outer', 'Outer > Inner', 'Inner > style', 'style > .inner'])
		);
		expect(JSON.stringify(symbols)).not.toContain('svelte:template');
	});
});

test('a selection widens through the markup of a template', async () => {
	const { ask } = await client.open('App.svelte', app);
	let [step] = await ask('selectionRange', { positions: [{ line: 7, character: 6 }] });
	const steps = [];
	for (; step; step = step.parent) {
		steps.push(app.slice(offset_at(app, step.range.start), offset_at(app, step.range.end)));
	}
	expect(steps.slice(0, 3)).toEqual(['level', 'level + count', '{level + count}']);
	expect(steps.at(-1)).toMatch(/^<svelte:template name="badge".*<\/svelte:template>$/s);
});

async function action(title, marked, name = 'App.svelte') {
	const file = await client.open(name, marked);
	const actions = await file.ask('codeAction', {
		context: { diagnostics: [], only: ['refactor'] }
	});
	return { ...file, found: actions.find((each) => each.title.includes(title)) };
}

test('organizing imports keeps those of the host and of an isolated template apart', async () => {
	const imports = "\timport { untrack } from 'svelte';\n\timport { label } from './types.js';\n";
	const before = app
		.replace('\tlet count', `${imports}\tlet count`)
		.replace('{label}', '{untrack}');
	const { ask } = await client.open('App.svelte', before);
	const context = { diagnostics: [], only: ['source.organizeImports'] };
	const [{ edit }] = await ask('codeAction', { context });
	expect(apply(before, edit.documentChanges[0].edits)).toBe(
		before.replace("\timport { label } from './types.js';\n", '')
	);
});

test.each([
	['<Countr n={1}>a</Countr>', '<Counter n={1}>a</Counter>'],
	['<Badge><Badge2 /></Badge\n>', '<svelte:component this="badge"><Badge2 /></svelte:component\n>'],
	['é😀<badge />', 'é😀<svelte:component this="badge" />'],
	['<svelte:component this={badge} />', "<svelte:component this={'badge'} />"],
	['<svelte:component this="bagde" />', '<svelte:component this="badge" />'],
	['<p {@attach glo({})}></p>', '<p {@attach glow({})}></p>'],
	['<p use:Glow></p>', '<p use:glow></p>'],
	[
		'<svelte:template name="tint" let:a><target /></svelte:template>',
		'<svelte:template name="tint" action let:a><target /></svelte:template>'
	]
])('a quick fix turns %j into %j', async (before, after) => {
	const definitions = `<svelte:template name="Counter">a</svelte:template>
<svelte:template name="badge">a</svelte:template>
<svelte:template name="glow" action><target /></svelte:template>
`;
	const { ask, text, uri } = await client.open('App.svelte', definitions + before);
	const diagnostics = (await ask('diagnostic')).items.filter(({ source }) => source === 'svelte');
	const [fix] = await ask('codeAction', { context: { diagnostics, only: ['quickfix'] } });

	expect(apply(text, fix.edit.changes[uri])).toBe(definitions + after);
});

describe('extract into a template', () => {
	async function extract(marked) {
		const { found, text, uri } = await action('into a template', marked);
		return found?.edit ? apply(text, found.edit.changes[uri]) : found?.disabled.reason;
	}

	test.each(['\n', '\r\n'])('in its place, with %j for line ends', async (eol) => {
		const before = '{#each [1] as n}\n‸  <p>\n    {n}\n  </p>\n‸{/each}';
		const after =
			'{#each [1] as n}\n  <svelte:template name="Extracted">\n    <p>\n      {n}\n    </p>\n  </svelte:template>\n\n  <Extracted />\n{/each}';
		expect(await extract(before.replaceAll('\n', eol))).toBe(after.replaceAll('\n', eol));
	});

	test.each([
		[
			'<p>Extracted‸<b>a</b> b‸c</p>',
			'<p>Extracted<svelte:template name="Extracted2"><b>a</b> b</svelte:template><Extracted2 />c</p>'
		],
		[
			'‸<pre>a\n b</pre>‸',
			'<svelte:template name="Extracted"><pre>a\n b</pre></svelte:template><Extracted />'
		],
		[
			'-<List let:item let:other>‸<b>{item}</b>‸</List>',
			'-<svelte:template name="Extracted" let:item><b>{item}</b></svelte:template><List let:item let:other><Extracted {item} /></List>'
		],
		[
			'-<List let:item>{@const a = 1}‸{#each [a] as item}{item}{/each}‸</List>',
			'-<svelte:template name="Extracted" let:a>{#each [a] as item}{item}{/each}</svelte:template><List let:item>{@const a = 1}<Extracted {a} /></List>'
		],
		['<p>‸<slot />‸</p>', '<slot> would mean something else in a template.'],
		['‸<input on:input />‸', 'on:input would mean something else in a template.'],
		['<List>‸<b slot="a"></b>‸</List>', 'slot="…" would mean something else in a template.'],
		[
			'{#if true}‸{@const a = 1}<br />‸{a}{/if}',
			'a would be out of reach of the rest of the file.'
		],
		[
			'{#each [] as n (n)}‸<p animate:flip></p>‸{/each}',
			'{#each [] as n (n)}<svelte:template name="Extracted"><p animate:flip></p></svelte:template><Extracted />{/each}'
		],
		[
			'<svelte:template name="a" action>‸<target />‸</svelte:template>',
			expect.stringContaining('action')
		],
		['<p>‸<b>a</b></p>‸', undefined],
		['<p>‸text‸</p>', undefined]
	])('%j', async (marked, expected) => {
		expect(await extract(marked)).toEqual(expected);
	});
});

describe('move into its own file', () => {
	const move = (marked) => action('its own file', marked);

	test('gives two files that check', async () => {
		const { found, text, uri } = await move(app.replace('name="Field"', 'na‸me="Field"'));
		const [create, write, host] = found.edit.documentChanges;
		expect(create).toEqual({ kind: 'create', uri: client.uri_of('Field.svelte') });
		expect([write.textDocument.uri, host.textDocument.uri]).toEqual([create.uri, uri]);

		const [field, rest] = [apply('', write.edits), apply(text, host.edits)];
		expect(field).toContain('{label}{size}');
		expect(rest).toContain("import Field from './Field.svelte';");
		expect(rest).not.toContain('name="Field"');

		write_files(project.root, { 'src/Field.svelte': field });
		expect(await diagnostics('Field.svelte', field)).toEqual([]);
		expect(await diagnostics('App.svelte', rest)).toEqual([]);
	});

	test('never writes over a file', async () => {
		const { found } = await move('<svelte:template‸ name="Table">a</svelte:template><Table />');
		expect(found.edit).toBeUndefined();
		expect(found.disabled.reason).toContain('Table.svelte');
	});

	test('is offered only on the opening tag', async () => {
		expect((await move(app.replace('{label}', '{la‸bel}'))).found).toBeUndefined();
	});
});

test('a file with no template gets the answers of the official server', async () => {
	const file = here('node_modules/svelte-language-server/bin/server.js');
	const official = await connect(over_stdio([file, '--stdio'], project.root), project.root);
	const marked = sources['Table.svelte'].replace('<Row id={1}', '<R‸ow id="1"');
	const params = { newName: 'Line', context: { includeDeclaration: true, diagnostics: [] } };

	try {
		const [ours, theirs] = await Promise.all(
			[client, official].map((each) => each.open('Plain.svelte', marked))
		);
		for (const method of ['hover', 'definition', 'references', 'rename', 'completion']) {
			const answer = await theirs.ask(method, params);
			expect(Object.keys(answer ?? {}), method).not.toEqual([]);
			expect(await ours.ask(method, params)).toEqual(answer);
		}
		expect((await ours.ask('diagnostic')).items).toEqual((await theirs.ask('diagnostic')).items);
	} finally {
		await official.close();
	}
});

test('the official server finds the errors of an action file, and no false one in a host', async () => {
	const file = here('node_modules/svelte-language-server/bin/server.js');
	const official = await connect(over_stdio([file, '--stdio'], project.root), project.root);

	try {
		const pan = await diagnostics('pan.svelte', undefined, official);
		expect(mark(sources['pan.svelte'], pan)).toBe(cases['pan.svelte']);
		for (const name of ['Actions.svelte', 'ActionLibrary.svelte', 'Stores.svelte']) {
			expect(await diagnostics(name, undefined, official), name).toEqual([]);
		}
	} finally {
		await official.close();
	}
});

test('a project on stock Svelte is served, and offered no templates', async () => {
	const { root, remove } = project_with({ 'App.svelte': '' }, {}, 'svelte-upstream');
	const stock = await connect(over_stdio([bin, 'language-server'], root), root);
	try {
		const { ask } = await stock.open('App.svelte', '‸<p>{1}</p>‸');
		expect(await ask('codeAction', { context: { diagnostics: [], only: ['refactor'] } })).toEqual(
			[]
		);

		const file = await stock.open('App.svelte', '<svelte:template name="a"></svelte:template>');
		const { items } = await file.ask('diagnostic');
		expect(items.map(({ code }) => code)).toContain('svelte_meta_invalid_tag');
	} finally {
		await stock.close();
		remove();
	}
});

test('a folder with no packages at all is served', async () => {
	const { root, remove } = create_project({
		'src/App.svelte': '<script lang="ts">let n = 1;</script>{n.nope}'
	});
	const bare = await connect(over_ipc(here('bin/language-server.js'), root), root);
	try {
		const { items } = await (await bare.open('App.svelte')).ask('diagnostic');
		expect(items.map(({ code }) => code)).toContain(2339);
	} finally {
		await bare.close();
		remove();
	}
});
