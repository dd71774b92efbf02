<script lang="ts">
	/** `html` is rendered from the repository's Markdown at build time, and is never a user's. */
	let { html }: { html: string } = $props();
</script>

<!-- eslint-disable-next-line svelte/no-at-html-tags -->
{@html html}
