// The cases of `cases.js` for effect tags, and for what a template uses above its declaration.
export const effect_cases = {
	'Effects.svelte': `<script lang="ts">
	import type { Writable } from 'svelte/store';
	let asking = $state(false);
</script>

<svelte:template name="Confirm">
	{$effect.pre(() => console.log(open.«2339 length», later.toFixed(), $votes.«2339 length»))}
	{let { open, votes }: { open: boolean; votes: Writable<number> } = $props()}
	{let dialog = $state<HTMLDialogElement>()}
	{$effect(() => {
		if (open) dialog?.showModal();
		else «18048 dialog».close();
		«2322 asking» = 'no';
		return () => dialog?.close('<\\/script>');
	})}
	{$effect(() => «2322 1»)}
	{const later = 1}
	<dialog bind:this={dialog}></dialog>
</svelte:template>

<svelte:template name="glow" action let:color>
	{$effect(() => console.log(color, asking.«2339 length»))}
	<target />
</svelte:template>

<svelte:template name="Alone" export isolated>
	<script lang="ts">
		let { size }: { size: number } = $props();
	</script>
	{$effect(() => console.log(size.«2339 length»))}
</svelte:template>

<«2741 Confirm» open={asking} />
<p {@attach glow}></p>`,

	// The effect is its only rune.
	'OnlyEffect.svelte': `<svelte:template name="Log" let:text>
	{$effect(() => console.log(text, «2304 nope»))}
</svelte:template>
<Log text="a" «2353 extra»={1} />`,

	'EarlyProps.svelte': `<script lang="ts">
	import type { Writable } from 'svelte/store';
	const fallback = 'votes';
</script>
<svelte:template name="Early">
	{const first = $votes.toFixed().«2551 toFixed»()}
	{let { votes, label = fallback }: { votes: Writable<number>; label?: string } = $props()}
	{const second = «2454 «2448 third»»}
	{const third = 3}
	{first}{second}
</svelte:template>
<«2741 Early» />`,

	// In legacy mode a `{@const}` may use a later one.
	'EarlyConstants.svelte': `<script lang="ts">
	import { writable } from 'svelte/store';
</script>
<svelte:template name="Row">
	{@const double = $votes * factor}
	{@const factor = base.«2339 length»}
	{@const votes = writable(base)}
	{@const base = 2}
	{double.«2339 length»}
</svelte:template>
<svelte:template name="titled" action isolated>
	<target title={late.toFixed()} />
	{@const late = 1}
</svelte:template>
<Row /><p {@attach titled}></p>`,

	'logged.svelte': `<script lang="ts" context="action">
	let { text }: { text: string } = $props();
</script>
{$effect(() => console.log(text.«2551 toFixed»()))}
<target title={late} />
{const late = $derived(text)}`
};
