<script module>
	export { Plain };
</script>

<svelte:template name="Plain" let:text><p>{text ?? 'nothing'} <slot>empty</slot></p></svelte:template>
