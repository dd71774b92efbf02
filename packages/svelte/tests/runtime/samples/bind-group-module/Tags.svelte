<script module>
	let picked = $state([]);
</script>

<svelte:template name="Tag" let:value export>
	<input type="checkbox" id={value} {value} bind:group={picked} />
</svelte:template>

<p>{picked.join()}</p>
