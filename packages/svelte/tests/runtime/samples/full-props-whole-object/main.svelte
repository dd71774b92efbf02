<script>
	let { host, ...rest } = $props();
</script>

<svelte:template name="Show">
	{const props = $props()}
	<p>{Object.keys(props).join()} {props.host} {host} {rest.other}</p>
</svelte:template>

<Show host="own {host}" extra />
