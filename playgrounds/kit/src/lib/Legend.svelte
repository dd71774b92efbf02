<svelte:template name="Badge" export let:children>
	<span class="badge">{@render children()}</span>

	<style>
		.badge {
			padding: 0.1em 0.6em;
			border-radius: 1em;
			background: rebeccapurple;
			color: white;
		}
	</style>
</svelte:template>

<p><Badge>new</Badge> marks what arrived this week.</p>
