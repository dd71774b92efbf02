<script lang="ts">
	import Icon from './Icon.svelte';

	let { icon, label, onclick }: { icon: string; label: string; onclick: () => void } = $props();
</script>

<button type="button" class="button" aria-label={label} title={label} {onclick}>
	<Icon name={icon} />
</button>

<style>
	button:not(:hover) {
		color: var(--muted);
	}
</style>
