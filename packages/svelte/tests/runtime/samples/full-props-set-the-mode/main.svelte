<svelte:template name="Greet">
	{const { name = 'you', 'data-x': x, class: kind } = $props()}
	<p class={kind}>{name} {x}</p>
</svelte:template>

<Greet data-x="1" class="a" />
