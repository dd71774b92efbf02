<script>
	let picked = $state(['b']);
</script>

<svelte:template name="Choice" let:value>
	<input type="checkbox" id={value} {value} bind:group={picked} />
</svelte:template>

<Choice value="a" />
<Choice value="b" />
<input type="checkbox" id="c" value="c" bind:group={picked} />
<p>{picked.join()}</p>
