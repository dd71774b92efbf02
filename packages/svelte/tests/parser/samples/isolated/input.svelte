<svelte:template name="Clock" isolated>
	<svelte:options runes />
	<script>const text = '</svelte:template>';</script>
	<time>{text}</time>
	<style>time::after { content: '</svelte:template>'; }</style>
</svelte:template>
