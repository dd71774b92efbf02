<script lang="ts">
	import type { Problem, Reveal } from '../compiler/types.ts';
	import type { Entry } from '../sandbox/entries.ts';
	import type { Level } from '../sandbox/protocol.ts';
	import Report from '../ui/Report.svelte';

	let { entries, reveal }: { entries: Entry[]; reveal: Reveal } = $props();

	const SEVERITIES: { [L in Level]?: Problem['severity'] } = { warn: 'warning', error: 'error' };

	let log: HTMLElement;
	/** New entries are followed until the user scrolls away from them. */
	let following = true;

	$effect(() => {
		if (entries.length > 0 && following) log.scrollTop = log.scrollHeight;
	});
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls) -->
<div
	bind:this={log}
	class="column"
	role="log"
	aria-label="Console"
	tabindex="0"
	onscroll={() => (following = log.scrollTop + log.clientHeight > log.scrollHeight - 30)}
>
	{#each entries as { level, ...entry }, i (i)}
		<Report {...entry} severity={SEVERITIES[level]} verbatim {reveal} />
	{:else}
		<p class="empty">What the app logs or throws shows here.</p>
	{/each}
</div>

<style>
	div {
		overflow-y: auto;
	}
</style>
