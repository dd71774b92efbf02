<script lang="ts">
	import { notices } from '../notices.svelte.ts';
	import IconButton from './IconButton.svelte';

	function close(run?: () => void): void {
		notices.current = null;
		run?.();
	}
</script>

<div role="status">
	{#if notices.current}
		{const { text, action } = $derived(notices.current)}

		<div class="notice">
			<p>{text}</p>
			{#if action}
				<button class="button action" onclick={() => close(action.run)}>{action.label}</button>
			{/if}
			<IconButton icon="close" label="Dismiss" onclick={() => close()} />
		</div>
	{/if}
</div>

<style>
	.notice {
		position: fixed;
		z-index: 20;
		inset: auto 12px 56px;
		display: flex;
		align-items: center;
		gap: 4px;
		width: fit-content;
		margin: auto;
		padding: 6px 6px 6px 16px;
		border: 1px solid var(--line-strong);
		border-radius: 12px;
		background: var(--raised);
		box-shadow: var(--shadow);
	}

	p {
		overflow-wrap: anywhere;
	}

	.action {
		color: var(--accent);
	}
</style>
