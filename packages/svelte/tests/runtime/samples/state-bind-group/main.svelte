<svelte:template name="Group" let:id>
	{let picked = $state([])}
	<input type="checkbox" id="{id}-a" value="a" bind:group={picked} />
	<input type="checkbox" id="{id}-b" value="b" bind:group={picked} />
	<p>{picked.join()}</p>
</svelte:template>

<Group id="one" />
<Group id="two" />
