<!-- @component A message across its parent. It takes room of its own, so that it covers nothing. -->
<script lang="ts">
	import type { Snippet } from 'svelte';

	interface Props {
		warning?: boolean;
		actions?: Snippet;
		children: Snippet;
	}

	let { warning = false, actions, children }: Props = $props();
</script>

<div class={{ warning }}>
	<p role={warning ? 'alert' : undefined}>{@render children()}</p>
	{@render actions?.()}
</div>

<style>
	div {
		display: flex;
		flex: none;
		align-items: center;
		gap: 4px;
		padding: 2px 6px 2px 14px;
		border-bottom: 1px solid var(--line);
		background: var(--accent-tint);
		font-size: 13px;
	}

	.warning {
		background: var(--warning-tint);
		color: var(--warning);
	}

	p {
		flex: 1;
		padding-block: 5px;
		overflow-wrap: anywhere;
	}

	div > :global(.button:not(.primary)) {
		color: var(--accent);
	}
</style>
