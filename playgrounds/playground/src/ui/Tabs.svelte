<script lang="ts" generics="Name extends string">
	import type { Snippet } from 'svelte';

	interface Props {
		label: string;
		names: readonly Name[];
		selected: Name;
		/** Follows a tab's name. */
		badge?: Snippet<[Name]>;
		actions?: Snippet;
		children: Snippet;
	}

	let { label, names, selected = $bindable(), badge, actions, children }: Props = $props();

	const id = $props.id();
	const index = $derived(names.indexOf(selected));

	export function focus(): void {
		document.getElementById(`${id}-${index}`)?.focus();
	}

	function onkeydown(event: KeyboardEvent): void {
		const steps = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 };
		if (!(event.key in steps)) return;

		event.preventDefault();
		const next = (steps[event.key as keyof typeof steps] + names.length) % names.length;
		selected = names[next];
		focus();
	}
</script>

<div class="bar">
	<div role="tablist" aria-label={label}>
		{#each names as name, i (name)}
			<button
				id="{id}-{i}"
				class="tab"
				role="tab"
				aria-selected={i === index}
				aria-controls={id}
				tabindex={i === index ? 0 : -1}
				onclick={() => (selected = name)}
				{onkeydown}
			>
				{name}
				{@render badge?.(name)}
			</button>
		{/each}
	</div>

	{@render actions?.()}
</div>

<div {id} class="column" role="tabpanel" aria-labelledby="{id}-{index}">
	{@render children()}
</div>

<style>
	[role='tablist'] {
		display: flex;
		flex: 1;
		overflow-x: auto;
		scrollbar-width: none;
	}

	@media (width < 480px) {
		.tab {
			padding: 0 5px;
			font-size: 12px;
		}
	}
</style>
