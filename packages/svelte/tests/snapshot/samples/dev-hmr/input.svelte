<script module>
	export { Badge };
</script>

<svelte:template name="Badge" let:text><b>{text}</b></svelte:template>

<Badge text="new" />
