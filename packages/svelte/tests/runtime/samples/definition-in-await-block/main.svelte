<script>
	const greeting = Promise.resolve('hello');
</script>

{#await greeting}
	<svelte:template name="Status"><i>waiting</i></svelte:template>
	<Status />
{:then text}
	<svelte:template name="Status"><b>{text}</b></svelte:template>
	<Status />
{/await}
