<script module>
	export { Leaf };
</script>

<script>
	import Branch from './Branch.svelte';
</script>

<svelte:template name="Leaf" let:text><i>{text}</i></svelte:template>

<Branch />
