<script lang="ts">
	import { is_record } from '../project/files.ts';
	import Icon from '../ui/Icon.svelte';

	let { ast, highlight }: { ast: object; highlight: (start: number, end: number) => void } =
		$props();

	/** These lead to the markup, which is what most people come for. */
	const OPEN_AT_FIRST = ['', '/fragment', '/fragment/nodes'];

	function summary(node: Record<string, unknown>): string {
		if (Array.isArray(node)) return `[${node.length}]`;
		const name = is_record(node.id) ? node.id.name : node.name;
		return [node.type ?? '{…}', name].filter((part) => typeof part === 'string').join(' ');
	}

	function point_at({ start, end }: Record<string, unknown>): void {
		if (typeof start === 'number' && typeof end === 'number') highlight(start, end);
	}
</script>

<svelte:template name="Node">
	{let { key, value, path }: { key?: string; value: unknown; path: string } = $props()}
	{let toggled = $state(false)}
	{const open = $derived(toggled !== OPEN_AT_FIRST.includes(path))}

	<li>
		{#if is_record(value) && Object.keys(value).length > 0}
			<button
				aria-expanded={open}
				onclick={() => {
					toggled = !toggled;
					point_at(value);
				}}
			>
				<Icon name={open ? 'down' : 'right'} />
				{#if key}<span class="token-property">{key}:</span>{/if}
				<span class="token-tag">{summary(value)}</span>
			</button>

			{#if open}
				<ul>
					{#each Object.entries(value) as [key, child] (key)}
						<Node {key} value={child} path="{path}/{key}" />
					{/each}
				</ul>
			{/if}
		{:else}
			<span class="token-property">{key}:</span>
			<span class={typeof value === 'string' ? 'token-string' : 'token-literal'}>
				{typeof value === 'string' || Array.isArray(value) ? JSON.stringify(value) : String(value)}
			</span>
		{/if}
	</li>
</svelte:template>

<ul class="tree" aria-label="Syntax tree">
	<Node value={ast} path="" />
</ul>

<style>
	.tree {
		flex: 1;
		padding: 10px 12px;
		overflow: auto;
		font: 12.5px/24px var(--mono);
		font-variant-ligatures: none;
		white-space: nowrap;
	}

	li {
		padding-left: 20px;
	}

	button {
		display: flex;
		align-items: center;
		gap: 4px;
		margin-left: -20px;
		padding-right: 6px;
		border-radius: 4px;
		color: var(--muted);
	}

	button:hover {
		background: var(--hover);
	}
</style>
