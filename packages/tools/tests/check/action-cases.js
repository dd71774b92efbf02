// The cases of `cases.js` for actions, written as templates and as files.
export const action_cases = {
	'Actions.svelte': `<script lang="ts">
	import type { Action } from 'svelte/action';
	import { fromAction } from 'svelte/attachments';
	interface HoldProps { duration: number; onhold?: (elapsed: number) => void }
	let duration = $state(500);

	const ordinary: Action<HTMLElement, HoldProps> = hold;
	const wrapped: Action = (node) => tip(node);

	function by_hand(node: HTMLButtonElement) {
		const handle = hold(node, { duration, onhold: (elapsed) => elapsed.toFixed() });
		handle.update({ duration: 1 });
		handle.update({ «2322 duration»: '1' });
		handle.destroy();
		tip(node).destroy();
		return handle;
	}
</script>

<svelte:template name="hold" action>
	{let { duration, onhold }: HoldProps = $props()}
	<target onpointerup={() => onhold?.(duration.«2339 length»)} />
</svelte:template>

<svelte:template name="tip" action>
	{let { title = '', side = 'top' }: { title?: string; side?: 'top' | 'left' } = $props()}
	<target {title} data-side={side} />
</svelte:template>

<svelte:template name="titled" action>
	{let { title }: { title: string } = $props()}
	<target {title} />
</svelte:template>

<svelte:template name="Tint" action let:color><target style:color /></svelte:template>
<svelte:template name="bare" action><target tabindex={duration} /></svelte:template>

<button {@attach hold({ duration, onhold: (elapsed) => elapsed.«2339 length» })}>a</button>
<button {@attach hold(() => ({ duration, onhold: (elapsed) => elapsed.toFixed() }))}>a</button>
<button {@attach hold({ «2322 duration»: '1' })}>a</button>
<button {@attach hold(«2345 {}»)}>a</button>
<butto«2345 n {@attach hold»}>a</button>
<button {@attach tip} {@attach tip()} {@attach tip({ side: 'left' })} {@attach bare}>a</button>
<button {@attach tip({ title: 'a', «2353 sied»: 'left' })}>a</button>
<button {@attach tip(«2345 () => ({ title: 1 })»)}>a</button>
<button {@attach Tint} {@attach Tint({ color: 'red' })} {@attach bare({ «2353 a»: 1 })}>a</button>
<button {@attach fromAction(tip)} {@attach fromAction(hold, () => ({ duration }))}>a</button>
<button {@attach fromAction(hold, () => ({ «2322 duration»: '1' }))}>a</button>
<button {@attach by_hand}>a</button>

<!-- svelte-ignore action_deprecated -->
<div>
	<button use:hold={{ duration, onhold: (elapsed) => elapsed.toFixed() }} use:tip use:bare>a</button>
	<button use:ordinary={{ duration }} use:wrapped use:Tint={{ color: 'red' }}>a</button>
	<button use:hold={{ «2322 duration»: '1' }} use:tip={{ «2322 side»: 'right' }}>a</button>
	<button use:«2345 title»d>a</button>
	<svelte:element this={String(duration)} use:tip />
	<svg use:tip {@attach tip}></svg>
</div>

{#each [1] as row}
	<svelte:template name="tip" action let:own><target data-row={row + own} /></svelte:template>
	<p {@attach tip({ own: 1 })} {@attach tip({ «2353 title»: 'a' })}></p>
{/each}`,

	'Target.svelte': `<script lang="ts">
	const focus = (input: HTMLInputElement) => input.select();
	let text = $state('');
</script>

<svelte:template name="inner" action><target /></svelte:template>

<svelte:template name="right" action>
	{let input: HTMLInputElement | undefined = $state()}
	{let width = $state(0)}
	{let box: DOMRectReadOnly | undefined = $state()}
	<svelte:window onresize={(event) => event.«2339 nope»} />
	<target
		bind:this={input}
		bind:clientWidth={width}
		bind:contentRect={box}
		class={{ wide: width > (box?.height ?? 0) }}
		style:--width={width}
		disabled={!input}
		href="/"
		fill="red"
		aria-busy="true"
		data-any={1}
		onpointerdown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
		{...{ id: 'a' }}
		{@attach focus}
		{@attach inner}
	/>
</svelte:template>

<svelte:template name="wrong" action>
	<target
		bind:this={«2322 text»}
		bind:clientWidth={«2322 text»}
		«2322 tabindex»={text}
		«2322 disabled»="yes"
		onkeydown={(event) => event.key + event.«2339 clientX»}
		{@attach (node) => node.«2339 nope»}
	/>
</svelte:template>

<svelte:template name="unknown" action><target «2353 nope»="a" /></svelte:template>

<svelte:template name="directives" action>
	<!-- svelte-ignore action_deprecated, event_directive_deprecated -->
	<target use:inner on:click={(event) => event.clientX + event.«2339 key»} />
</svelte:template>

<input {@attach right} {@attach wrong} {@attach unknown} {@attach directives} />
<target nope="a"></target>`,

	'ActionLibrary.svelte': `<script module lang="ts">
	export { listed };
	export const all = { press };
</script>

<svelte:template name="press" action export>
	{let { color, onpress }: { color: string; onpress?: (count: number) => void } = $props()}
	<target style:color onclick={() => onpress?.(1)} />
</svelte:template>

<svelte:template name="choose" action export generics="const Item, Key extends keyof Item = keyof Item">
	{let { item, key, onchoose }: { item: Item; key?: Key; onchoose: (item: Item) => void } = $props()}
	<target onclick={() => onchoose(item)} data-key={key && item[key]} />
</svelte:template>

<svelte:template name="listed" action let:label><target aria-label={label} /></svelte:template>

<svelte:template name="timer" action isolated export>
	<script lang="ts">
		import { twice } from './types.js';
		let { every = 1, ontick }: { every?: number; ontick?: (count: number) => void } = $props();
	</script>
	<target title={twice(every)[0].«2339 length»} onclick={() => ontick?.(every)} />
</svelte:template>

<p {@attach press({ color: 'red', onpress: (count) => count.toFixed() })}></p>`,

	'pan.svelte': `<!-- @component Reports a drag. -->
<script context="action" lang="ts">
	let { axis = 'x', onpan }: { axis?: 'x' | 'y'; onpan?: (by: number) => void } = $props();
	let node: HTMLElement;
	let width = $state(0);
</script>

<target
	bind:this={node}
	bind:clientWidth={width}
	disabled={width === 0}
	«2322 tabindex»={axis}
	onpointermove={(event) => onpan?.(event.movementX / node.«2339 nope»)}
/>`,

	'longpress.svelte': `<script context='action' lang="ts">
	// svelte-ignore legacy_mode_deprecated
	export let duration: number;
	export let unit = 'ms';
</script>

<!-- svelte-ignore event_directive_deprecated -->
<target title="{duration}{unit}" on:mousedown={(event) => event.button + event.«2339 key»} />`,

	'select.svelte': `<script context="action" lang="ts" generics="Item">
	let { items, onselect }: { items: Item[]; onselect: (item: Item) => void } = $props();
</script>
<target onclick={() => onselect(items[0])} />`,

	'glow.svelte': `<script context=action>
	/** @type {{ level: number, ondone?: (at: number) => void }} */
	let { level, ondone } = $props();
</script>
<target style:opacity={level} onblur={(event) => ondone?.(event.timeStamp + event.«2339 nope»)} />`,

	'JsdocActions.svelte': `<script module>
	export const all = { fade };
</script>

<script>
	import glow from './glow.svelte';

	/**
	 * @typedef {object} FadeProps
	 * @property {number} [to]
	 */
</script>

<svelte:template name="fade" action export>
	{let /** @type {FadeProps} */ { to = 0 } = $props()}
	<target style:opacity={to} onclick={(event) => event.«2339 nope»} />
</svelte:template>

<svelte:template name="pick" action generics="T extends { id: number }">
	{let /** @type {{ item: T, onpick: (item: T) => void }} */ { item, onpick } = $props()}
	<target data-id={item.id} onclick={() => onpick(item)} />
</svelte:template>

<p {@attach fade} {@attach fade({ to: 1 })} {@attach fade({ «2322 to»: '1' })}></p>
<p {@attach pick({ item: { id: 1, a: 1 }, onpick: (item) => item.a.«2339 length» })}></p>
<p {@attach glow({ level: 1, ondone: (at) => at.toFixed() })} {@attach glow({ «2322 level»: '1' })}></p>`,

	'ActionUser.svelte': `<script lang="ts">
	import { fromAction } from 'svelte/attachments';
	import { choose, listed, press, timer } from './ActionLibrary.svelte';
	import longpress from './longpress.svelte';
	import Pan from './pan.svelte';
	import select from './select.svelte';
	const person = { name: 'a' };
</script>

<p {@attach press({ color: 'red', onpress: (count) => count.toFixed() })} {@attach listed}></p>
<p {@attach press({ «2322 color»: 1 })}></p>
<p {@attach timer} {@attach timer({ ontick: (count) => count.toFixed(), «2322 every»: '1' })}></p>
<p {@attach choose({ item: person, key: 'name', onchoose: (item) => item.name + item.«2339 age» })}></p>
<p {@attach choose({ item: person, «2322 key»: 'age', onchoose() {} })}></p>
<p {@attach Pan} {@attach Pan({ onpan: (by) => by.toFixed() })} {@attach Pan({ «2322 axis»: 'z' })}></p>
<p {@attach longpress({ duration: 1 })} {@attach longpress({ duration: 1, «2322 unit»: 1 })}></p>
<p {@attach select(() => ({ items: [1], onselect: (item) => item.toFixed() }))}></p>
<p {@attach fromAction(select, () => ({ items: [1], onselect: (item: number) => item.toFixed() }))}></p>

<!-- svelte-ignore action_deprecated -->
<div use:Pan use:listed use:longpress={{ duration: 1 }} use:timer={{ every: 1 }}>
	<p use:longpress={{ «2322 duration»: '1' }}></p>
	<p use:select={{ items: [person], onselect: (item) => item.name + item.«2339 age» }}></p>
</div>

<«2345 Pan» />`,

	'actions.ts': `import { mount } from 'svelte';
import { press } from './ActionLibrary.svelte';
import pan from './pan.svelte';
press(document.body, { color: 'red' }).update({ «2322 color»: 1 });
pan(document.body).update({ axis: 'y' });
pan(document.body, { «2322 axis»: 'z' }).destroy();
mount(«2345 pan», { target: document.body });`,

	'Rendered.svelte': `<svelte:template name="Press" action><target /></svelte:template>
«action_invalid_use <«2345 Press»» />`
};
