<svg>
	<svelte:template name="Label"><a href="#top"><text>label</text></a></svelte:template>
	<Label />
</svg>

<select>
	<svelte:template name="Choice"><option>one</option></svelte:template>
	<Choice />
</select>

<p>
	a<svelte:template name="word">b</svelte:template>c<svelte:component this="word" />
</p>

{#each [] as item (item)}
	{item}
{:else}
	<svelte:template name="Empty"><i>empty</i></svelte:template>
	<Empty />
{/each}
