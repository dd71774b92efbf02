import { action_cases } from './action-cases.js';
import { effect_cases } from './effect-cases.js';

// Each file holds right and wrong code. Only what stands in `«code …»` may be reported.
export const cases = {
	'types.ts': `export interface Person { name: string; age: number }
export const label = 'label';
export function twice<T>(value: T): [T, T] { return [value, value]; }`,

	'other.ts': `import { writable } from 'svelte/store';
export const label = 42;
export const total = writable(0);`,

	'Table.svelte': `<script lang="ts">
	import type { Component, Snippet } from 'svelte';
	let { Row, children }: { Row: Component<{ id: number }>; children?: Snippet } = $props();
</script>
<Row id={1} />{@render children?.()}`,

	'Let.svelte': `<script lang="ts">
	let count = $state(0);
</script>

<Row a={1} b={{ c: 1 }} d={2} aria-label="x" />
<«2741 Row» a={1} b={{ c: 1 }} aria-label="x" />
<Row a={1} b={{ c: 1 }} d={2} aria-label="x" «2353 extra»={1} />
<Row «2322 bind:a={count}» b={{ c: 1 }} d={2} aria-label="x" />
<Empty --gap="1px" />

<svelte:template name="Row" let:a let:b={{ c }} let:d={alias} let:aria-label={label}>
	{a} {c} {alias} {label} {«2304 d»} {count.«2339 length»}
</svelte:template>
<svelte:template name="Empty">nothing</svelte:template>
{«2304 alias»}`,

	'Props.svelte': `<script lang="ts">
	import type { Snippet } from 'svelte';
	import type { HTMLInputAttributes } from 'svelte/elements';
	interface FieldProps extends HTMLInputAttributes { label: string; value?: string }
	let text = $state('');
	let number = $state(0);
</script>

<svelte:template name="Field">
	{let { label, value = $bindable(''), ...rest }: FieldProps = $props()}
	{const id = $props.id()}
	<label for={id}>{label.«2551 toUppercase»()}</label>
	<input {id} bind:value {...rest} />
</svelte:template>

<svelte:template name="List">
	{let { row }: { row: Snippet<[number]> } = $props()}
	{@render row(«2345 'one'»)}
</svelte:template>

<Field label="Name" bind:value={text} placeholder="…" />
<Field «2322 label»={1} />
<Field label="Age" bind:«2322 value»={number} />
<Field «2322 bind:label={text}» />
<List>{#snippet row(n)}{n.toFixed()} {n.«2339 length»}{/snippet}</List>`,

	'Jsdoc.svelte': `<script>
	/** @typedef {{ label: string, value?: number }} Props */
	let text = $state('');
	/** @type {'cell-a' | 'cell-b'} */
	let kind = $state('cell-a');
	/** @type {{ name: 'cell-a' | 'cell-z' }} */
	let { name } = $props();
</script>

<svelte:template name="Field">
	{let /** @type {Props} */ { label, value = $bindable(0) } = $props()}
	{label.«2339 nope»} {value} {text.«2551 toFixed»()}
</svelte:template>
<svelte:template name="cell-a" let:row>{row}</svelte:template>
<svelte:template name="cell-b">b</svelte:template>

<Field «2322 label»={1} />
<Field label="a" bind:«2322 value»={text} />
<svelte:component this="Field" «2322 label»={1} />
<svelte:component this="cell-a" row={1} «2353 col»={1} />
<svelte:component this={kind} row={1} />
<svelte:component this={«2769 name»} row={1} />

<svelte:template name="Counter" isolated>
	<script>
		import { twice } from './types.js';
		/** @type {{ start: number }} */
		let { start } = $props();
	</script>
	{twice(start)[0].«2339 length»}
</svelte:template>
<Counter «2322 start»="1" />`,

	'Strings.svelte': `<script lang="ts" generics="C extends Component">
	import type { Component } from 'svelte';
	import Table from './Table.svelte';
	let { kind, wrong, any, generic, on }: { kind: 'a' | 'b'; wrong: 'a' | 'z'; any: string; generic: C; on: boolean } = $props();
</script>

<svelte:template name="cell-a">{let { value }: { value: number } = $props()}{value}</svelte:template>
<svelte:template name="cell-b">b</svelte:template>
<svelte:template name="Big" let:size>{size}</svelte:template>

<svelte:component this="cell-a" value={1} />
<svelte:component this="cell-a" «2322 value»="1" />
<svelte:component this='cell-a' «2322 value»="1"></svelte:component>
<svelte:component this={'cell-a'} «2322 value»="1" />
<«2741 svelte:component» this="Big" />
<svelte:component this=Big size={1} />
{#each [1] as Big}<svelte:component this="Big" size={Big} />{/each}
<svelte:component this="cell-{kind}" value={1} />
<svelte:component this="cell-{kind}" «2322 value»="1" />
<svelte:component this="«2769 cell-{wrong}»" value={1} />
<svelte:component this="cell-{«2304 missing»}" />
<svelte:component this="cell-{any}" anything />
<svelte:component this={any} anything />
<svelte:component this={on ? 'cell-a' : null} «2322 value»="1" />
<svelte:component this={on && 'cell-b'} />
<svelte:component this={on ? Big : 'cell-b'} size={1} />
<svelte:component this={Table} «2322 Row»={1} />
<svelte:component this={generic as Component} />
<svelte:component this={«2769 42»} />`,

	'Unknown.svelte': `<svelte:template name="badge">b</svelte:template>
<svelte:component this="«inline_template_unknown bagde»" />`,

	'Slots.svelte': `<script lang="ts">
	«legacy_mode_deprecated export let names: string[];»
</script>

<svelte:template name="List">
	{@const size = names.length}
	{#if $$slots.head}<slot name="head" {size} />{/if}
	{#if $$slots.«2339 foot»}!{/if}
	{#each names as item}<slot {item} />{/each}
	<button «event_directive_deprecated on:click»>+</button>
</svelte:template>

<svelte:template name="open" let:id><p {id} {...$$restProps}><slot n={1} /></p></svelte:template>

<List let:item «event_directive_deprecated on:click={(event) => event.clientX + event.«2339 nope»}»>
	<b slot="head" let:size>{size.toFixed()} {size.«2339 length»}</b>
	{item.length} {item.«2551 toFixed»()}
</List>
<List let:«2339 nope»>{nope}</List>
<svelte:component this="open" id="a" title="b" let:n>{n.«2339 length»}</svelte:component>`,

	'SlotsUser.svelte': `<script lang="ts">
	import Slots from './Slots.svelte';
	const «2322 slot»: keyof Slots['$$slot_def'] = 'head';
</script>
<Slots names={[]} «2353 other»={1} />`,

	'Scopes.svelte': `<script lang="ts">
	import { writable } from 'svelte/store';
	import type { Person } from './types.js';
	import { total } from './other.js';
	let { people, chosen }: { people: Person[]; chosen: Person | null } = $props();
	const only_inside = writable('text');
	const table = { Early };
</script>

<svelte:template name="Early">{$only_inside.length} {$total.«2339 length»}</svelte:template>
<svelte:template name="Person">{let { person }: { person: Person } = $props()}{person.age}</svelte:template>
<table.Early />

{#snippet wrapper()}<Early «2353 a»={1} />{/snippet}
{@render wrapper()}

{#each people as person}
	<svelte:component this="person" />
	<Person {person} />
	<svelte:template name="person">
		{const age = $derived(person.age)}
		{#snippet inner()}{age.«2339 length»}{/snippet}
		{@render inner()}
		<«2741 Early» />
		<svelte:template name="Early" let:shadow>{shadow} {age.toFixed()}</svelte:template>
	</svelte:template>
{/each}

{#if chosen}
	<svelte:template name="Narrow">{chosen.name}</svelte:template>
	<Narrow />
{:else}
	<«2304 Narrow» />
{/if}`,

	'Recursion.svelte': `<script lang="ts">
	«legacy_mode_deprecated export let depth: number;»
</script>
<svelte:template name="Even" let:n><Odd n={n - 1} «event_directive_deprecated on:click» let:value><slot {value} /></Odd></svelte:template>
<svelte:template name="Odd" let:n><Even {n} «event_directive_deprecated on:click» let:value><slot {value} /></Even></svelte:template>
<svelte:template name="tree" let:n>
	{#if n}«svelte_self_deprecated <svelte:self n={n - 1} «2353 m»={1}></svelte:self>»{/if}
	<svelte:component this="tree" {n} «event_directive_deprecated on:click» />
</svelte:template>
<Even n={depth} /><svelte:component this="tree" n={depth} />`,

	'Events.svelte': `<script>
	import { createEventDispatcher } from 'svelte';
</script>
<svelte:template name="Picker">
	{@const dispatch = createEventDispatcher()}
	<button «event_directive_deprecated on:click={() => dispatch('pick', 7)}»>pick</button>
</svelte:template>
<Picker «event_directive_deprecated on:pick={(event) => event.detail + event.«2339 nope»}» />
{#each [null, false, '', 'Picker'] as name}<svelte:component this={name} />{/each}`,

	'AsProp.svelte': `<script lang="ts">
	import Table from './Table.svelte';
</script>
<Table><svelte:template name="Row" let:id>{id}</svelte:template></Table>
<Table>
	<svelte:template name="«2322 Row»">{let { id }: { id: string } = $props()}{id}</svelte:template>
	<Row «2322 id»={1} />
</Table>`,

	'BindThis.svelte': `<script lang="ts">
	import type { Component } from 'svelte';
	let Cell: Component<{ value: number }> | undefined = $state();
	let Wrong: Component<{ other: number }> | undefined = $state();
</script>
<Cell value={1} />
<svelte:template bind:this={Cell} let:value>{value}</svelte:template>
<svelte:template bind:this={«2322 Wrong»} let:value>{value}</svelte:template>`,

	'Isolated.svelte': `<script module lang="ts">
	import { total } from './other.js';
	const limit = 3;
</script>

<script lang="ts">
	import { onMount } from 'svelte';
	import { label } from './types.js';
	let clock: ReturnType<typeof Clock> | undefined = $state();
	onMount(() => clock?.reset(«2345 'now'»));
	«2304 twice»(label.length);
</script>

<svelte:template name="Clock" isolated>
	<script lang="ts">
		import { onMount } from 'svelte';
		import { label } from './other.js';
		import { twice, «2305 missing», type Person } from './types.js';
		import gone from «2307 './gone.js'»;
		let { owner }: { owner: Person } = $props();
		let «2322 now»: string = $state(limit);
		export function reset(to: number) { now = String(to + $total); }
		onMount(() => void twice([missing, gone]));
	</script>
	<svelte:window onresize={(event) => event.«2339 nope»} />
	<time>{now} {owner.«2339 nope»} {label.toFixed()}</time>
</svelte:template>

<svelte:template name="Old" isolated>
	<svelte:options «legacy_mode_deprecated runes={false}» />
	<script lang="ts">
		export let size: number;
		export let unit = 'px';
		$: text = size + unit;
	</script>
	{text.«2551 toFixed»()}
</svelte:template>

<svelte:template name="Pick" isolated>
	<script lang="ts" generics="T">
		let { items, onpick }: { items: T[]; onpick: (item: T) => void } = $props();
	</script>
	<button onclick={() => onpick(items[0])}>first</button>
</svelte:template>

<Clock bind:this={clock} owner={{ name: 'a', «2322 age»: '1' }} />
<Old size={1} /><«2741 Old» unit="em" />
<Pick items={[1]} onpick={(item) => item.«2339 length»} />`,

	'OnlyIsolated.svelte': `<svelte:template name="Typed" isolated>
	<script lang="ts">
		let { n }: { n: number } = $props();
	</script>
	{(n as number).«2339 length»}
</svelte:template>
<Typed «2322 n»="1" />`,

	'Awaited.svelte': `<script lang="ts">
	const load = async () => 1;
</script>
<svelte:template name="Late" let:id>
	{const value = $derived(await \`\${id}\`)}
	{value.«2339 nope»} {await load()}
</svelte:template>
<Late id={1} /><«2741 Late» />`,

	'Library.svelte': `<script module lang="ts">
	import { label } from './other.js';
	export { Button, Alone };
	export const all = { Button };
</script>

<script lang="ts">
	let { own }: { own: number } = $props();
</script>

<svelte:template name="Button">
	{let { size, mark }: { size: number; mark?: string } = $props()}
	{size} {label.toFixed()} {@render text()} <svelte:component this="icon" />
	{mark}
</svelte:template>
<svelte:template name="icon">*</svelte:template>
<svelte:template name="Label">label</svelte:template>
<svelte:template name="Bold"><b>b</b></svelte:template>
<svelte:template name="Alone" isolated>
	<script lang="ts">const Alias = Bold;</script>
	<Alias />
</svelte:template>
{#snippet text()}<Label />{/snippet}
<svelte:template name="Own">{own}</svelte:template>
{#snippet local()}<Own />{/snippet}
{@render local()}`,

	'consumer.ts': `import { mount } from 'svelte';
import { all, Button } from './Library.svelte';
mount(Button, { target: document.body, props: { size: 1 } });
mount(all.Button, { target: document.body, props: { «2322 size»: '1' } });`,

	'Exports.svelte': `<script lang="ts">
	import type { Writable } from 'svelte/store';
	import { total } from './other.js';
	import type { Person } from './types.js';
	interface CardProps { person: Person; size?: Size; own?: Own }
	type Size = 1 | 2;
	type Own = { count: typeof count; label: string };
	const count = 1;
	const own: Own = { «2322 count»: 2, label: 'a' };
</script>

<svelte:template name="Card" export>
	{let { person }: CardProps = $props()}
	{person.name} {$total.toFixed()} <Mark />
</svelte:template>
<svelte:template name="Mark">*</svelte:template>

<svelte:template name="Row" export generics="Item extends { id: number }">
	{let { item, votes, onpick }: { item: Item; votes: Writable<number>; onpick?: (item: Item) => void } = $props()}
	<button onclick={() => onpick?.(item)}>{item.id + item.«2339 nope»} {$votes++}</button>
</svelte:template>

<svelte:template name="Alone" export isolated>
	<script lang="ts">let { n }: { n: number } = $props();</script>
	{n}
</svelte:template>

<Row item={{ id: 1, own: 1 }} votes={total} onpick={(item) => item.own.«2339 length»} />`,

	'NoScript.svelte': `<svelte:template name="Plain" export let:text>{text}</svelte:template>`,

	'OnlyGenerics.svelte': `<svelte:template name="First" export generics="T">
	{let { items }: { items: T[] } = $props()}{items.«2339 first»}
</svelte:template>
<First «2322 items»={1} />`,

	'ExportsUser.svelte': `<script lang="ts">
	import { Alone, Card, «2614 Mark», Row } from './Exports.svelte';
	import { Plain } from './NoScript.svelte';
	import { total } from './other.js';
</script>
<Card person={{ name: 'a', «2322 age»: '1' }} «2322 size»={3} own={{ count: 1, «2322 label»: 1 }} />
<Row item={{ id: 1, own: 1 }} votes={total} onpick={(item) => item.own + item.«2339 nope»} />
<Row item={{ «2322 id»: '1' }} votes={total} />
<Alone «2322 n»="1" /><Mark />
<Plain text="a" /><«2741 Plain» />`,

	'Generics.svelte': `<script lang="ts" generics="Outer">
	import type { Snippet } from 'svelte';
	let { outer }: { outer: Outer } = $props();
	let chosen = $state(1);
</script>

<svelte:template name="list" generics='Item, Kind extends "a" | "b" = "a"'>
	{let { items, kind, value = $bindable(), row }: {
		items: Item[]; kind?: Kind; value?: Item; row?: Snippet<[Item, Outer]>
	} = $props()}
	{#each items as item}{@render row?.(item, outer)}{@render row?.(«2345 kind», outer)}{/each}
</svelte:template>

<svelte:template name="Tree" generics="T">
	{let { nodes, label }: { nodes: T[]; label: (node: T) => string } = $props()}
	{#if nodes.length}<Tree nodes={nodes.slice(1)} {label} /><Tree {nodes} label={(node) => node.«2339 id»} />{/if}
</svelte:template>

<svelte:template name="Broken" generics="T extends «2304 Missing»">
	{let { value }: { value: T } = $props()}{value}
</svelte:template>

<svelte:component this="list" items={[1]} bind:value={chosen} kind="b">
	{#snippet row(item)}{item.toFixed()} {item.«2339 length»}{/snippet}
</svelte:component>
<svelte:component this="list" items={['a']} «2322 kind»="c" />
<Tree nodes={['a']} label={(node) => node.trim() + node.«2551 toFixed»()} />
<Broken value={1} />`,

	'Stores.svelte': `<script lang="ts">
	import { readable, writable, type Readable, type Writable } from 'svelte/store';
	const votes = writable('of the host');
	const size = 1;
</script>

<svelte:template name="Votes">
	{let { votes, size, maybe }: { votes: Writable<number>; size: Readable<number>; maybe?: Readable<Date> } = $props()}
	{const name = writable('a')}
	{const double = $derived($votes * 2)}
	<input bind:value={$name} oninput={() => («2322 $votes» = $name)} />
	{$votes.toFixed()} {$name.«2551 toFixed»()} {$size + double} {«18048 $maybe».getTime()}
	<svelte:template name="Inner">{$votes.«2339 length»} {$name.length}</svelte:template>
	<Inner />
</svelte:template>

<svelte:template name="Untyped" let:store let:pair={{ first }}>{$store.any} {$first}</svelte:template>

{$votes.length}
<Votes votes={writable(1)} size={readable(size)} /><Untyped store={votes} pair={{ first: votes }} />`,

	'Placed.svelte': `<script lang="ts">
	import { flip } from 'svelte/animate';
</script>

<svelte:template name="Link" let:href>
	<svelte:options namespace="svg" />
	<a {href}><text x={1}>link</text></a>
</svelte:template>
<svelte:template name="Row" let:id><li animate:flip={{ duration: 1 }}>{id}</li></svelte:template>
<svelte:template name="Slow" let:id><li animate:flip={{ «2322 duration»: 'slow' }}>{id}</li></svelte:template>

<svg><Link href="/" /></svg>
{#each [1] as id (id)}<Row {id} />{/each}
{#each [1] as id (id)}<Slow {id} />{/each}`,

	...action_cases,
	...effect_cases,

	'+page.svelte': `<svelte:template name="Row">{let { data, title } = $props()}{data}{title}</svelte:template>
<Row data={1} title="a" />`,

	'Styles.svelte': `<svelte:template name="Box">
	<p>{«2304 nope»} {'</script>'}</p>
	{const tag = '</script>'}{tag}
	<style>
		p { «unknownProperties colr»: red; }
		«css_unused_selector a» { color: red; }
	</style>
</svelte:template>
<Box />`,

	'Sheets.svelte': `<style>«css_unused_selector u» { color: red; }</style>
<svelte:template name="Outer">
	<svelte:template name="Inner"><style>«css_unused_selector i» { color: red; }</style></svelte:template>
	<Inner />
	<style>«css_unused_selector b» { color: red; }</style>
</svelte:template>
<Outer />`,

	// With no preprocessor to run, the official tools leave out what they cannot know of Sass.
	'Sass.svelte': `<svelte:template name="Box">
	<p>a</p>
	<style lang="scss">$tone: red; p { color: $tone; }</style>
</svelte:template>
<Box />`,

	'Quoted.svelte': `<!-- <svelte:template name="No"> -->
{'<svelte:template>'.«2339 nope»}`
};

const clean = cases['Props.svelte'];
cases['Crlf.svelte'] = clean.replaceAll('\n', '\r\n');
cases['WindowsSheets.svelte'] = `\uFEFF😀\n${cases['Sheets.svelte']}`.replaceAll('\n', '\r\n');
cases['Bom.svelte'] = `\uFEFF${clean}`;
cases['Unicode.svelte'] = clean
	.replaceAll('Field ', 'Größe ')
	.replace('"Field"', '"Größe"')
	.replaceAll('<Größe', '😀<Größe')
	.replace('<label', '😀é<label');
cases['WindowsActions.svelte'] = `\uFEFF😀\n${cases['Actions.svelte']}`.replaceAll('\n', '\r\n');
cases['windows.svelte'] = `\uFEFF${cases['pan.svelte']}`.replaceAll('\n', '\r\n');
