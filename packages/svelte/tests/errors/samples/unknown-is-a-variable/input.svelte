<script>
	import Card from './Card.svelte';
</script>

<svelte:template name="row">text</svelte:template>

<svelte:component this="Card" />
